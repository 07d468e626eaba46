/* What a Bluetooth stack and the firmware ask of each other. */

#include <stddef.h>
#include <stdint.h>

/* Gives 0, or the ATT error to answer with. */
int firmware_write(unsigned uuid, const uint8_t *data, size_t length);

/* Gives the value's length, or less than 0. */
int firmware_read(unsigned uuid, uint8_t *out, size_t capacity);

/* Called every 50 ms. */
void firmware_tick(void);

/* Sends what a read would give now. */
void board_notify(unsigned uuid);
