/* The pump's firmware. All that it knows of bytes is in the generated header. */

#include "board.h"
#include "pump_gatt.h"

enum { WRITE_NOT_PERMITTED = 0x03, SWITCHED_OFF = 0x80 };

static pump_status_t status = 0;
static pump_mode_t mode = PUMP_MODE_ECO;
static pump_dose_t dose = {.tag = PUMP_DOSE_U16, .as.u16 = 250};
static pump_telemetry_t telemetry = {.pressure = 240, .temperature = 215};

static int on_command(const uint8_t *data, size_t length) {
  pump_command_t command;
  int error = pump_command_decode(data, length, &command);
  if (error) return error;
  if (mode == PUMP_MODE_OFF) return SWITCHED_OFF;
  status = command.tag == PUMP_COMMAND_U32 ? 4 : 8;
  board_notify(PUMP_STATUS_UUID);
  return 0;
}

static int on_mode(const uint8_t *data, size_t length) {
  pump_mode_t wanted;
  int error = pump_mode_decode(data, length, &wanted);
  if (!error) mode = wanted;
  return error;
}

static int on_dose(const uint8_t *data, size_t length) {
  pump_dose_t wanted;
  int error = pump_dose_decode(data, length, &wanted);
  if (!error) dose = wanted;
  return error;
}

int firmware_write(unsigned uuid, const uint8_t *data, size_t length) {
  switch (uuid) {
    case PUMP_COMMAND_UUID: return on_command(data, length);
    case PUMP_MODE_UUID: return on_mode(data, length);
    case PUMP_DOSE_UUID: return on_dose(data, length);
    default: return WRITE_NOT_PERMITTED;
  }
}

int firmware_read(unsigned uuid, uint8_t *out, size_t capacity) {
  switch (uuid) {
    case PUMP_STATUS_UUID: return pump_status_encode(&status, out, capacity);
    case PUMP_MODE_UUID: return pump_mode_encode(&mode, out, capacity);
    case PUMP_DOSE_UUID: return pump_dose_encode(&dose, out, capacity);
    case PUMP_TELEMETRY_UUID: return pump_telemetry_encode(&telemetry, out, capacity);
    default: return -1;
  }
}

void firmware_tick(void) {
  telemetry.pressure = telemetry.pressure == 238 ? 243 : 238;
  board_notify(PUMP_TELEMETRY_UUID);
}
