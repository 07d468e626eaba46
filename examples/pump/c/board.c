/* Stands in for a Bluetooth stack. It takes each event as a line from serve.js, and answers with lines. */

#include "board.h"

#include <stdio.h>

/* Ends a line with a characteristic's value. */
static void print_value(unsigned uuid) {
  uint8_t value[512];
  int length = firmware_read(uuid, value, sizeof value);
  for (int at = 0; at < length; at++) printf("%02x", value[at]);
  puts("");
}

void board_notify(unsigned uuid) {
  printf("notify %x ", uuid);
  print_value(uuid);
}

int main(void) {
  char event;
  unsigned uuid;
  uint8_t data[512];
  size_t length;
  setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
  while (scanf(" %c %x %zu", &event, &uuid, &length) == 3 && length <= sizeof data) {
    for (size_t at = 0; at < length; at++) {
      if (scanf("%2hhx", &data[at]) != 1) return 1;
    }
    if (event == 'w') printf("%d\n", firmware_write(uuid, data, length));
    if (event == 'r') print_value(uuid);
    if (event == 't') firmware_tick();
  }
  return 0;
}
