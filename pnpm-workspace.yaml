packages:
  - packages/*
  - firmware-sim
  - bench
  - test/package

engineStrict: true

onlyBuiltDependencies:
  - '@abandonware/bluetooth-hci-socket'
  - esbuild

ignoredBuiltDependencies:
  - usb
  - '@abandonware/bleno'
  - '@abandonware/noble'
  - '@stoprocent/noble'

overrides:
  # noble and bleno load the native socket as soon as they are imported. gattkit hands them a socket
  # itself, so that the simulator and tcp:// need no native code.
  '@abandonware/noble>@abandonware/bluetooth-hci-socket': link:packages/node-cli/detached-socket
  '@abandonware/bleno>@abandonware/bluetooth-hci-socket': link:packages/node-cli/detached-socket
  '@abandonware/bleno>xpc-connect': '-'
  # Of the fork, only the prebuilt addons for macOS and Windows are used.
  '@stoprocent/noble>@stoprocent/bluetooth-hci-socket': '-'
  '@stoprocent/noble>patch-package': '-'
  'dbus-next>usocket': '-'
  # sax 2 needs Node 22.
  'xml2js>sax': ^1.4.1
