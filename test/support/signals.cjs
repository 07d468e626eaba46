// On Windows one process cannot send another a signal: `kill` just ends it. So there the signal comes as a message.

process.on('message', (signal) => process.emit(signal, signal) || process.exit(1));
process.channel.unref();
