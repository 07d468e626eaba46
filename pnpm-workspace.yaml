packages:
  - packages/*
  - firmware-sim
  - bench
  - test/package

engineStrict: true

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - koffi
  - '@abandonware/bleno'
  - '@abandonware/noble'
  - '@stoprocent/noble'
  - '@serialport/bindings-cpp'

overrides:
  # noble and bleno load the native socket as soon as they are imported. gattkit hands them a socket
  # itself, so that the simulator and tcp:// need no native code.
  '@abandonware/noble>@abandonware/bluetooth-hci-socket': link:packages/node-cli/detached-socket
  '@abandonware/bleno>@abandonware/bluetooth-hci-socket': link:packages/node-cli/detached-socket
  '@abandonware/bleno>xpc-connect': '-'
  # Of the fork, only the prebuilt addons for macOS and Windows are used.
  '@stoprocent/noble>@stoprocent/bluetooth-hci-socket': '-'
  '@stoprocent/noble>patch-package': '-'
