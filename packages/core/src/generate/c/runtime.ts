// What generated C calls. `@` stands for the profile's name, and `@@` for it in capitals.
//
// A fault does not stop a reader, which gives zeros once it has run out, so that decoders need no branch for one. A
// wrong length outranks a wrong value, wherever in the bytes each is found.

export const C_RUNTIME = String.raw`
/* After decoding, it points into the bytes that were decoded. */
typedef struct {
  const uint8_t *data;
  size_t length;
} @_gatt_bytes_t;

/* UTF-8 with no NUL after it. After decoding, it points into the bytes that were decoded. */
typedef struct {
  const char *data;
  size_t length;
} @_gatt_text_t;

/* In the order that a UUID is written in. */
typedef struct {
  uint8_t bytes[16];
} @_gatt_uuid_t;

/* A year, month or day of 0 is not known. */
typedef struct {
  uint16_t year;
  uint8_t month, day, hour, minute, second;
} @_gatt_datetime_t;

/*
 * IEEE 11073: the mantissa times ten to the exponent. With an exponent of 0, the mantissas 2046, 2047, -2048, -2047 and
 * -2046 are +infinity, NaN, NRes, reserved and -infinity. In a medfloat32 they are 8388606, 8388607, -8388608 and so on.
 */
typedef struct {
  int32_t mantissa;
  int8_t exponent;
} @_gatt_medfloat_t;

typedef struct {
  uint64_t lower, upper;
} @_gatt_u128_t;

typedef struct {
  uint64_t lower;
  int64_t upper;
} @_gatt_i128_t;

typedef struct {
  const uint8_t *data;
  size_t at, end;
  int error;
  bool lost; /* past a tag whose end cannot be known */
} @_gatt_reader_t;

typedef struct {
  uint8_t *data;
  size_t at, end;
  int error;
} @_gatt_writer_t;

static inline void @_wrong_length(@_gatt_reader_t *reader) {
  if (!reader->lost) reader->error = @@_GATT_INVALID_LENGTH;
  reader->at = reader->end;
}

static inline void @_expect(@_gatt_reader_t *reader, bool holds) {
  if (!holds && reader->error == 0) reader->error = @@_GATT_VALUE_NOT_ALLOWED;
}

static inline void @_expect_length(@_gatt_reader_t *reader, bool holds) {
  if (!holds) @_wrong_length(reader);
}

static inline void @_lose_place(@_gatt_reader_t *reader, size_t tail) {
  @_expect_length(reader, reader->end - reader->at >= tail);
  @_expect(reader, false);
  reader->lost = true;
  reader->at = reader->end;
}

static inline @_gatt_reader_t @_start_reading(const uint8_t *data, size_t length, size_t longest) {
  @_gatt_reader_t reader = {data ? data : (const uint8_t *)"", 0, data ? length : 0, 0, false};
  @_expect_length(&reader, length == reader.end && length <= longest);
  return reader;
}

static inline int @_finish_reading(@_gatt_reader_t *reader) {
  @_expect_length(reader, reader->at == reader->end);
  return reader->error;
}

/* How many bytes are left, apart from the last few. */
static inline size_t @_left(const @_gatt_reader_t *reader, size_t tail) {
  return reader->end - reader->at > tail ? reader->end - reader->at - tail : 0;
}

/* Moves on, and tells whether there were that many bytes. */
static inline bool @_skip(@_gatt_reader_t *reader, uint64_t size) {
  bool enough = size <= reader->end - reader->at;
  if (enough) reader->at += (size_t)size;
  @_expect_length(reader, enough);
  return enough;
}

/* A reader of the next bytes alone. */
static inline @_gatt_reader_t @_take(@_gatt_reader_t *reader, uint64_t size) {
  @_gatt_reader_t part = *reader;
  part.end = @_skip(reader, size) ? reader->at : part.at;
  part.error = 0;
  return part;
}

/* Where the first ending is, or the end if there is none. */
static inline size_t @_find(const uint8_t *data, size_t at, size_t end, const char *ending, size_t size, size_t step) {
  for (; at + size <= end; at += step) {
    if (memcmp(data + at, ending, size) == 0) return at;
  }
  return end;
}

static inline @_gatt_reader_t @_take_until(@_gatt_reader_t *reader, const char *ending, size_t size, size_t step) {
  size_t found = @_find(reader->data, reader->at, reader->end, ending, size, step);
  @_gatt_reader_t part = @_take(reader, found - reader->at);
  @_skip(reader, size);
  return part;
}

static inline void @_close(@_gatt_reader_t *reader, @_gatt_reader_t *part) {
  @_expect_length(reader, @_finish_reading(part) != @@_GATT_INVALID_LENGTH);
  @_expect(reader, part->error == 0);
}

static inline void @_close_padded(@_gatt_reader_t *reader, @_gatt_reader_t *part) {
  while (part->at < part->end) @_expect(part, part->data[part->at++] == 0);
  @_expect(reader, part->error == 0);
}

static inline uint64_t @_get_le(@_gatt_reader_t *reader, size_t size) {
  uint64_t raw = 0;
  if (!@_skip(reader, size)) return 0;
  for (size_t i = 1; i <= size; i++) raw = raw << 8 | reader->data[reader->at - i];
  return raw;
}

static inline uint64_t @_get_be(@_gatt_reader_t *reader, size_t size) {
  uint64_t raw = 0;
  if (!@_skip(reader, size)) return 0;
  for (size_t i = size; i > 0; i--) raw = raw << 8 | reader->data[reader->at - i];
  return raw;
}

static inline void @_expect_bytes(@_gatt_reader_t *reader, const char *bytes, size_t size) {
  if (@_skip(reader, size)) @_expect(reader, memcmp(reader->data + reader->at - size, bytes, size) == 0);
}

static inline bool @_has_item(@_gatt_reader_t *reader, size_t tail, size_t index, size_t capacity) {
  if (@_left(reader, tail) == 0) return false;
  @_expect_length(reader, index < capacity);
  return index < capacity;
}

/* A count that is less than 0 has wrapped around. */
static inline bool @_has_counted_item(@_gatt_reader_t *reader, uint64_t count, size_t index, size_t capacity) {
  bool fits = count >> 63 == 0 && index < capacity && reader->at < reader->end;
  if (index == count) return false;
  @_expect_length(reader, fits);
  return fits;
}

static inline bool @_in_steps(size_t size, size_t least, size_t most, size_t step) {
  return size >= least && size <= most && (size - least) % step == 0;
}

static inline @_gatt_writer_t @_start_writing(uint8_t *out, size_t capacity, size_t longest) {
  @_gatt_writer_t writer = {out, 0, !out ? 0 : capacity < longest ? capacity : longest, 0};
  return writer;
}

static inline int @_finish_writing(const @_gatt_writer_t *writer) {
  return writer->error != 0 ? writer->error : (int)writer->at;
}

static inline void @_require(@_gatt_writer_t *writer, bool holds) {
  if (!holds && writer->error == 0) writer->error = @@_GATT_BAD_VALUE;
}

/* Moves on, and tells whether those bytes may be written. */
static inline bool @_reserve(@_gatt_writer_t *writer, size_t size) {
  if (writer->error == 0 && size > writer->end - writer->at) writer->error = @@_GATT_NO_ROOM;
  if (writer->error == 0) writer->at += size;
  return writer->error == 0;
}

static inline void @_fill_le(@_gatt_writer_t *writer, size_t at, uint64_t raw, size_t size) {
  for (size_t i = 0; i < size && writer->error == 0; i++, raw >>= 8) writer->data[at + i] = (uint8_t)raw;
}

static inline void @_fill_be(@_gatt_writer_t *writer, size_t at, uint64_t raw, size_t size) {
  for (size_t i = size; i > 0 && writer->error == 0; i--, raw >>= 8) writer->data[at + i - 1] = (uint8_t)raw;
}

static inline void @_put_le(@_gatt_writer_t *writer, uint64_t raw, size_t size) {
  if (@_reserve(writer, size)) @_fill_le(writer, writer->at - size, raw, size);
}

static inline void @_put_be(@_gatt_writer_t *writer, uint64_t raw, size_t size) {
  if (@_reserve(writer, size)) @_fill_be(writer, writer->at - size, raw, size);
}

static inline void @_put_zeros(@_gatt_writer_t *writer, size_t size) {
  if (size > 0 && @_reserve(writer, size)) memset(writer->data + writer->at - size, 0, size);
}

static inline void @_put_fixed_bytes(@_gatt_writer_t *writer, const void *bytes, size_t size) {
  if (size > 0 && @_reserve(writer, size)) memmove(writer->data + writer->at - size, bytes, size);
}

static inline void @_put_constant(@_gatt_writer_t *writer, const char *bytes, size_t size) {
  @_put_fixed_bytes(writer, bytes, size);
}

static inline void @_pad(@_gatt_writer_t *writer, size_t start, size_t size) {
  @_require(writer, writer->at - start <= size);
  if (writer->error == 0) @_put_zeros(writer, start + size - writer->at);
}

static inline void @_put_ending(@_gatt_writer_t *writer, size_t start, const char *ending, size_t size, size_t step) {
  size_t at = writer->at;
  @_put_constant(writer, ending, size);
  if (writer->error == 0) @_require(writer, @_find(writer->data, start, writer->at, ending, size, step) == at);
}

static inline size_t @_items_to_put(@_gatt_writer_t *writer, size_t count, size_t capacity) {
  @_require(writer, count <= capacity);
  return count <= capacity ? count : 0;
}

static inline uint64_t @_bits(uint64_t raw, int shift, int width) {
  return raw >> shift & UINT64_MAX >> (64 - width);
}

static inline uint64_t @_to_bits(uint64_t raw, int shift, int width) {
  return @_bits(raw, 0, width) << shift;
}

static inline uint64_t @_bool_to_bit(bool value) {
  return value ? 1u : 0u;
}

/* From two's complement, whatever the compiler would do by itself. */
static inline int64_t @_signed(uint64_t raw, int width) {
  return raw >> (width - 1) ? -(int64_t)@_bits(~raw, 0, width) - 1 : (int64_t)raw;
}

static inline int @_compare_u128(@_gatt_u128_t value, uint64_t upper, uint64_t lower) {
  if (value.upper != upper) return value.upper < upper ? -1 : 1;
  return (value.lower > lower) - (value.lower < lower);
}

static inline int @_compare_i128(@_gatt_i128_t value, int64_t upper, uint64_t lower) {
  if (value.upper != upper) return value.upper < upper ? -1 : 1;
  return (value.lower > lower) - (value.lower < lower);
}

static inline bool @_get_bool(@_gatt_reader_t *reader) {
  uint64_t raw = @_get_le(reader, 1);
  @_expect(reader, raw <= 1);
  return raw != 0;
}

static inline void @_put_bool(@_gatt_writer_t *writer, bool value) {
  @_put_le(writer, @_bool_to_bit(value), 1);
}

static inline float @_f32_from_bits(uint64_t raw) {
  uint32_t bits = (uint32_t)raw;
  float value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

static inline uint64_t @_f32_to_bits(float value) {
  uint32_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

static inline bool @_f32_below(float a, float b) {
  return a < b;
}

/* This fails to compile where a double is not 64 bits. */
typedef char @_gatt_double_check_t[sizeof(double) == 8 ? 1 : -1];

static inline double @_f64_from_bits(uint64_t raw) {
  double value;
  (void)sizeof(@_gatt_double_check_t);
  memcpy(&value, &raw, sizeof value);
  return value;
}

static inline uint64_t @_f64_to_bits(double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

static inline bool @_f64_below(double a, double b) {
  return a < b;
}

static inline @_gatt_medfloat_t @_medfloat_from_bits(uint64_t raw, int width) {
  int split = width / 4 * 3;
  @_gatt_medfloat_t value;
  value.mantissa = (int32_t)@_signed(@_bits(raw, 0, split), split);
  value.exponent = (int8_t)@_signed(raw >> split, width - split);
  return value;
}

static inline uint64_t @_medfloat_to_bits(@_gatt_writer_t *writer, @_gatt_medfloat_t value, int width) {
  int split = width / 4 * 3;
  uint64_t raw = @_to_bits((uint64_t)value.mantissa, 0, split) | @_to_bits((uint64_t)value.exponent, split, width - split);
  @_gatt_medfloat_t kept = @_medfloat_from_bits(raw, width);
  @_require(writer, kept.mantissa == value.mantissa && kept.exponent == value.exponent);
  return raw;
}

/* With a number of at most ten digits. What is no number is equal to any. */
static inline int @_compare_medfloat(@_gatt_medfloat_t value, int width, int64_t digits, int exponent) {
  const int64_t infinite = (INT64_C(1) << (width / 4 * 3 - 1)) - 2, large = INT64_C(100000000000);
  int64_t own = value.mantissa;
  int gap = value.exponent - exponent;
  if (value.exponent == 0 && (own >= infinite || own <= -infinite)) return (own == infinite) - (own == -infinite);
  for (; gap > 0 && own < large && own > -large; gap--) own *= 10;
  for (; gap < 0 && digits < large && digits > -large; gap++) digits *= 10;
  return (own > digits) - (own < digits);
}

static inline @_gatt_bytes_t @_get_bytes(@_gatt_reader_t *reader, size_t size) {
  @_gatt_bytes_t bytes = {reader->data + reader->at, size};
  if (!@_skip(reader, size)) bytes.length = 0;
  return bytes;
}

static inline void @_put_bytes(@_gatt_writer_t *writer, @_gatt_bytes_t bytes) {
  @_require(writer, bytes.data || bytes.length == 0);
  if (bytes.data) @_put_fixed_bytes(writer, bytes.data, bytes.length);
}

static inline void @_get_fixed_bytes(@_gatt_reader_t *reader, void *bytes, size_t size) {
  if (@_skip(reader, size)) memcpy(bytes, reader->data + reader->at - size, size);
}

static inline bool @_is_utf8(const char *text, size_t length) {
  for (size_t at = 0; at < length;) {
    uint32_t point = (uint8_t)text[at++];
    if (point < 0x80) continue;
    size_t more = point >= 0xF0 ? 3 : point >= 0xE0 ? 2 : 1;
    uint32_t least = more == 3 ? 0x10000 : more == 2 ? 0x800 : 0x80;
    if (point < 0xC0 || point > 0xF4 || more > length - at) return false;
    for (point &= 0x3Fu >> more; more > 0; more--) {
      uint32_t next = (uint8_t)text[at++];
      if (next >> 6 != 2) return false;
      point = point << 6 | (next & 0x3F);
    }
    if (point < least || point > 0x10FFFF || (point >= 0xD800 && point <= 0xDFFF)) return false;
  }
  return true;
}

static inline @_gatt_text_t @_get_utf8(@_gatt_reader_t *reader, size_t size) {
  @_gatt_text_t text = {(const char *)reader->data + reader->at, size};
  if (!@_skip(reader, size)) text.length = 0;
  @_expect(reader, @_is_utf8(text.data, text.length));
  return text;
}

static inline void @_put_utf8(@_gatt_writer_t *writer, @_gatt_text_t text) {
  @_require(writer, text.data ? @_is_utf8(text.data, text.length) : text.length == 0);
  if (text.data) @_put_fixed_bytes(writer, text.data, text.length);
}

static inline @_gatt_text_t @_get_utf8z(@_gatt_reader_t *reader) {
  @_gatt_text_t text = @_get_utf8(reader, @_find(reader->data, reader->at, reader->end, "", 1, 1) - reader->at);
  @_skip(reader, 1);
  return text;
}

static inline void @_put_utf8z(@_gatt_writer_t *writer, @_gatt_text_t text) {
  size_t start = writer->at;
  @_put_utf8(writer, text);
  @_put_ending(writer, start, "", 1, 1);
}

/* The text is all zeros so far, and has room for a NUL after these bytes. */
static inline void @_get_fixed_utf8(@_gatt_reader_t *reader, char *text, size_t size) {
  @_get_fixed_bytes(reader, text, size);
  size_t length = strlen(text);
  @_expect(reader, @_is_utf8(text, length));
  while (length < size) @_expect(reader, text[length++] == 0);
}

static inline void @_put_fixed_utf8(@_gatt_writer_t *writer, const char *text, size_t size) {
  size_t start = writer->at, length = 0;
  while (length <= size && text[length] != 0) length++;
  @_require(writer, @_is_utf8(text, length));
  @_put_fixed_bytes(writer, text, length);
  @_pad(writer, start, size);
}

static inline bool @_is_utf16(@_gatt_bytes_t text, bool big_endian) {
  bool halfway = false;
  for (size_t at = big_endian ? 0 : 1; at < text.length; at += 2) {
    if (halfway != (text.data[at] >> 2 == 0x37)) return false;
    halfway = text.data[at] >> 2 == 0x36;
  }
  return !halfway && text.length % 2 == 0;
}

static inline @_gatt_bytes_t @_get_utf16(@_gatt_reader_t *reader, size_t size, bool big_endian) {
  @_gatt_bytes_t text = @_get_bytes(reader, size);
  @_expect_length(reader, size % 2 == 0);
  @_expect(reader, @_is_utf16(text, big_endian));
  return text;
}

static inline void @_put_utf16(@_gatt_writer_t *writer, @_gatt_bytes_t text, bool big_endian) {
  @_require(writer, !text.data || @_is_utf16(text, big_endian));
  @_put_bytes(writer, text);
}

static inline @_gatt_uuid_t @_get_uuid(@_gatt_reader_t *reader, bool big_endian) {
  @_gatt_uuid_t uuid;
  for (int i = 0; i < 16; i++) uuid.bytes[big_endian ? i : 15 - i] = (uint8_t)@_get_le(reader, 1);
  return uuid;
}

static inline void @_put_uuid(@_gatt_writer_t *writer, @_gatt_uuid_t uuid, bool big_endian) {
  for (int i = 0; i < 16; i++) @_put_le(writer, uuid.bytes[big_endian ? i : 15 - i], 1);
}

static inline bool @_is_datetime(@_gatt_datetime_t value) {
  bool leap = value.year % 4 == 0 && (value.year % 100 != 0 || value.year % 400 == 0);
  bool has_30 = value.month == 4 || value.month == 6 || value.month == 9 || value.month == 11;
  int days = value.month == 2 ? (leap ? 29 : 28) : has_30 ? 30 : 31;
  if (value.year != 0 && (value.year < 1582 || value.year > 9999)) return false;
  return value.month <= 12 && value.day <= days && value.hour <= 23 && value.minute <= 59 && value.second <= 59;
}

static inline @_gatt_datetime_t @_get_datetime(@_gatt_reader_t *reader) {
  @_gatt_datetime_t value;
  value.year = (uint16_t)@_get_le(reader, 2);
  value.month = (uint8_t)@_get_le(reader, 1);
  value.day = (uint8_t)@_get_le(reader, 1);
  value.hour = (uint8_t)@_get_le(reader, 1);
  value.minute = (uint8_t)@_get_le(reader, 1);
  value.second = (uint8_t)@_get_le(reader, 1);
  @_expect(reader, @_is_datetime(value));
  return value;
}

static inline void @_put_datetime(@_gatt_writer_t *writer, @_gatt_datetime_t value) {
  const uint8_t rest[] = {value.month, value.day, value.hour, value.minute, value.second};
  @_require(writer, @_is_datetime(value));
  @_put_le(writer, value.year, 2);
  @_put_fixed_bytes(writer, rest, sizeof rest);
}

static inline uint64_t @_xor_of(const uint8_t *data, size_t at, size_t end) {
  uint64_t total = 0;
  while (at < end) total ^= data[at++];
  return total;
}

static inline uint64_t @_sum_of(const uint8_t *data, size_t at, size_t end, int width) {
  uint64_t total = 0;
  while (at < end) total += data[at++];
  return @_bits(total, 0, width);
}

static inline uint64_t @_negated_sum_of(const uint8_t *data, size_t at, size_t end, int width) {
  return @_bits(0 - @_sum_of(data, at, end, width), 0, width);
}

static inline uint64_t @_inverted_sum_of(const uint8_t *data, size_t at, size_t end, int width) {
  return @_bits(~@_sum_of(data, at, end, width), 0, width);
}

static inline uint32_t @_reflect(uint32_t value, int width) {
  uint32_t reflected = 0;
  for (; width > 0; width--, value >>= 1) reflected = reflected << 1 | (value & 1);
  return reflected;
}

/* The parameters are those of the Catalogue of Parametrised CRC Algorithms. */
static inline uint64_t @_crc_of(const uint8_t *data, size_t at, size_t end, int width, uint32_t poly, uint32_t init,
    bool refin, bool refout, uint32_t xorout) {
  uint32_t crc = init << (32 - width);
  for (; at < end; at++) {
    crc ^= (refin ? @_reflect(data[at], 8) : data[at]) << 24;
    for (int bit = 0; bit < 8; bit++) crc = crc << 1 ^ (crc >> 31 ? poly << (32 - width) : 0);
  }
  crc >>= 32 - width;
  return (refout ? @_reflect(crc, width) : crc) ^ xorout;
}
`;
