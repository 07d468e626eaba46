// What generated Pascal calls, piece for piece as in `c/runtime.ts`. `@` stands for the profile's name.
//
// A reader keeps its fault until the end, so that a wrong length outranks a wrong value. A writer raises at once.
// Nothing relies on range or overflow checks being off, or on the code page.

export const PASCAL_RUNTIME = `
  // A year, month or day of 0 is not known.
  T@GattDateTime = record
    Year: Word;
    Month, Day, Hour, Minute, Second: Byte;
  end;

  // IEEE 11073: the mantissa times ten to the exponent. With an exponent of 0, the mantissas 2046, 2047, -2048, -2047
  // and -2046 are +infinity, NaN, NRes, reserved and -infinity. In a medfloat32 they are 8388606, 8388607 and so on.
  T@GattMedfloat = record
    Mantissa: Integer;
    Exponent: ShortInt;
  end;

  T@GattU128 = record
    Lower, Upper: UInt64;
  end;

  T@GattI128 = record
    Lower: UInt64;
    Upper: Int64;
  end;

type
  TReader = record
    Data: TBytes;
    At, Stop: Integer;
    Error: Byte;
    Cause: string;
    Lost: Boolean; // past a tag whose end cannot be known
  end;

type
  TWriter = record
    Data: TBytes;
    At, Longest: Integer;
    Name: string;
  end;

procedure Refuse(AttError: Byte; const Cause: string);
var
  Error: E@GattError;
begin
  Error := E@GattError.Create(Cause);
  Error.AttError := AttError;
  raise Error;
end;

procedure WrongLength(var Reader: TReader; const Cause: string);
begin
  if not Reader.Lost and (Reader.Error <> @GattInvalidLength) then
  begin
    Reader.Error := @GattInvalidLength;
    Reader.Cause := Cause;
  end;
  Reader.At := Reader.Stop;
end;

procedure Expect(var Reader: TReader; Holds: Boolean; const Cause: string);
begin
  if Holds or (Reader.Error <> 0) then Exit;
  Reader.Error := @GattValueNotAllowed;
  Reader.Cause := Cause;
end;

procedure ExpectLength(var Reader: TReader; Holds: Boolean; const Cause: string);
begin
  if not Holds then WrongLength(Reader, Cause);
end;

procedure LosePlace(var Reader: TReader; Tail: Integer; const Name: string);
begin
  ExpectLength(Reader, Reader.Stop - Reader.At >= Tail, Name + ' is cut short.');
  Expect(Reader, False, Name + ' has an unknown tag, whose end cannot be known.');
  Reader.Lost := True;
  Reader.At := Reader.Stop;
end;

function StartReading(const Bytes: TBytes; Longest: Integer): TReader;
begin
  Result := Default(TReader);
  Result.Data := Bytes;
  Result.Stop := Length(Bytes);
  ExpectLength(Result, Length(Bytes) <= Longest, Format('No value has more than %d bytes.', [Longest]));
end;

procedure ExpectEnd(var Reader: TReader);
begin
  if Reader.At < Reader.Stop then
    WrongLength(Reader, Format('The bytes from offset %d on are left over, and may be a stale tail.', [Reader.At]));
end;

procedure FinishReading(var Reader: TReader; const Name: string);
begin
  ExpectEnd(Reader);
  if Reader.Error <> 0 then
    Refuse(Reader.Error, Format('Cannot decode %s from %d bytes. %s', [Name, Length(Reader.Data), Reader.Cause]));
end;

// How many bytes are left, apart from the last few.
function Left(const Reader: TReader; Tail: Integer): Integer;
begin
  Result := Reader.Stop - Reader.At - Tail;
  if Result < 0 then Result := 0;
end;

// Moves on, and tells whether there were that many bytes.
function Skip(var Reader: TReader; Size: Int64): Boolean;
begin
  Result := (Size >= 0) and (Size <= Reader.Stop - Reader.At);
  if Result then
    Inc(Reader.At, Integer(Size))
  else
    WrongLength(Reader, Format('Expected %d more at offset %d.', [Size, Reader.At]));
end;

// A reader of the next bytes alone.
function Take(var Reader: TReader; Size: Int64): TReader;
begin
  Result := Reader;
  Result.Error := 0;
  if Skip(Reader, Size) then Result.Stop := Reader.At else Result.Stop := Result.At;
end;

// Where the first ending is, or the stop if there is none.
function Find(const Data: TBytes; At, Stop: Integer; const Ending: array of Byte; Step: Integer): Integer;
begin
  while At + Length(Ending) <= Stop do
  begin
    if CompareMem(Addr(Data[At]), Addr(Ending[0]), Length(Ending)) then Exit(At);
    Inc(At, Step);
  end;
  Result := Stop;
end;

function TakeUntil(var Reader: TReader; const Ending: array of Byte; Step: Integer; const Name: string): TReader;
begin
  Result := Take(Reader, Find(Reader.Data, Reader.At, Reader.Stop, Ending, Step) - Reader.At);
  ExpectLength(Reader, Reader.At < Reader.Stop, Name + ' stops without its ending.');
  Skip(Reader, Length(Ending));
end;

procedure Close(var Reader, Part: TReader);
begin
  ExpectEnd(Part);
  ExpectLength(Reader, Part.Error <> @GattInvalidLength, Part.Cause);
  Expect(Reader, Part.Error = 0, Part.Cause);
end;

procedure ClosePadded(var Reader, Part: TReader);
var
  I: Integer;
begin
  for I := Part.At to Part.Stop - 1 do
    Expect(Part, Part.Data[I] = 0, 'Its padding is not all zeros, and may hold a stale tail.');
  Expect(Reader, Part.Error = 0, Part.Cause);
end;

function GetLe(var Reader: TReader; Size: Integer): Int64;
var
  I: Integer;
begin
  Result := 0;
  if Skip(Reader, Size) then
    for I := 1 to Size do Result := (Result shl 8) or Reader.Data[Reader.At - I];
end;

function GetBe(var Reader: TReader; Size: Integer): Int64;
var
  I: Integer;
begin
  Result := 0;
  if Skip(Reader, Size) then
    for I := Size downto 1 do Result := (Result shl 8) or Reader.Data[Reader.At - I];
end;

procedure ExpectBytes(var Reader: TReader; const Bytes: array of Byte; const Name: string);
var
  I: Integer;
begin
  for I := 0 to High(Bytes) do Expect(Reader, GetLe(Reader, 1) = Bytes[I], Name + ' is not its constant.');
end;

function HasItem(var Reader: TReader; Tail, Index, Capacity: Integer; const Name: string): Boolean;
begin
  Result := Left(Reader, Tail) > 0;
  if Result then ExpectLength(Reader, Index < Capacity, Name + ' has too many items.');
  Result := Result and (Index < Capacity);
end;

function HasCountedItem(var Reader: TReader; Count: Int64; Index, Capacity: Integer; const Name: string): Boolean;
begin
  if Index = Count then Exit(False);
  Result := (Count > 0) and (Index < Capacity) and (Reader.At < Reader.Stop);
  if not Result then WrongLength(Reader, Format('%s cannot have %d items.', [Name, Count]));
end;

function InSteps(Size, Least, Most, Step: Integer): Boolean;
begin
  Result := (Size >= Least) and (Size <= Most) and ((Size - Least) mod Step = 0);
end;

function StartWriting(const Name: string; Longest: Integer): TWriter;
begin
  Result := Default(TWriter);
  Result.Name := Name;
  Result.Longest := Longest;
end;

procedure Require(const Writer: TWriter; Holds: Boolean; const Cause: string);
begin
  if not Holds then Refuse(0, Format('Cannot encode %s. %s', [Writer.Name, Cause]));
end;

procedure PutZeros(var Writer: TWriter; Size: Integer);
begin
  if Size > Writer.Longest - Writer.At then
    Require(Writer, False, Format('It has more than %d bytes.', [Writer.Longest]));
  Inc(Writer.At, Size);
  SetLength(Writer.Data, Writer.At);
end;

procedure FillLe(var Writer: TWriter; At: Integer; Raw: Int64; Size: Integer);
var
  I: Integer;
begin
  for I := 0 to Size - 1 do Writer.Data[At + I] := Byte(Raw shr (8 * I));
end;

procedure FillBe(var Writer: TWriter; At: Integer; Raw: Int64; Size: Integer);
var
  I: Integer;
begin
  for I := 0 to Size - 1 do Writer.Data[At + I] := Byte(Raw shr (8 * (Size - 1 - I)));
end;

procedure PutLe(var Writer: TWriter; Raw: Int64; Size: Integer);
begin
  PutZeros(Writer, Size);
  FillLe(Writer, Writer.At - Size, Raw, Size);
end;

procedure PutBe(var Writer: TWriter; Raw: Int64; Size: Integer);
begin
  PutZeros(Writer, Size);
  FillBe(Writer, Writer.At - Size, Raw, Size);
end;

procedure PutFixedBytes(var Writer: TWriter; const Bytes: array of Byte; Size: Integer);
begin
  PutZeros(Writer, Size);
  if Size > 0 then Move(Bytes[0], Writer.Data[Writer.At - Size], Size);
end;

procedure PutConstant(var Writer: TWriter; const Bytes: array of Byte);
begin
  PutFixedBytes(Writer, Bytes, Length(Bytes));
end;

procedure Pad(var Writer: TWriter; Start, Size: Integer; const Name: string);
begin
  Require(Writer, Writer.At - Start <= Size, Format('%s has more than %d bytes.', [Name, Size]));
  PutZeros(Writer, Start + Size - Writer.At);
end;

procedure PutEnding(var Writer: TWriter; Start: Integer; const Ending: array of Byte; Step: Integer;
  const Name: string);
begin
  PutConstant(Writer, Ending);
  Require(Writer, Find(Writer.Data, Start, Writer.At, Ending, Step) = Writer.At - Length(Ending),
    Name + ' holds its own ending, which would cut it short.');
end;

function ItemsToPut(const Writer: TWriter; Count, Capacity: Integer; const Name: string): Integer;
begin
  Require(Writer, Count <= Capacity, Format('%s has more than %d items.', [Name, Capacity]));
  Result := Count;
end;

function Bits(Raw: Int64; Shift, Width: Integer): Int64;
begin
  Result := (Raw shl (64 - Shift - Width)) shr (64 - Width);
end;

function ToBits(Raw: Int64; Shift, Width: Integer): Int64;
begin
  Result := Bits(Raw, 0, Width) shl Shift;
end;

function BoolToBit(Value: Boolean): Int64;
begin
  if Value then Result := 1 else Result := 0;
end;

function Signed(Raw: Int64; Width: Integer): Int64;
begin
  if Bits(Raw, Width - 1, 1) = 0 then Result := Raw else Result := not Bits(not Raw, 0, Width);
end;

function CompareU128(const Value: T@GattU128; Upper, Lower: UInt64): Integer;
begin
  Result := Ord(Value.Upper > Upper) - Ord(Value.Upper < Upper);
  if Result = 0 then Result := Ord(Value.Lower > Lower) - Ord(Value.Lower < Lower);
end;

function CompareI128(const Value: T@GattI128; Upper: Int64; Lower: UInt64): Integer;
begin
  Result := Ord(Value.Upper > Upper) - Ord(Value.Upper < Upper);
  if Result = 0 then Result := Ord(Value.Lower > Lower) - Ord(Value.Lower < Lower);
end;

function GetBool(var Reader: TReader; const Name: string): Boolean;
var
  Raw: Int64;
begin
  Raw := GetLe(Reader, 1);
  Expect(Reader, Raw <= 1, Name + ' is neither 0 nor 1.');
  Result := Raw <> 0;
end;

procedure PutBool(var Writer: TWriter; Value: Boolean);
begin
  PutLe(Writer, BoolToBit(Value), 1);
end;

// A signalling NaN is made quiet, as it could raise an exception wherever it went.
function F32FromBits(Raw: Int64): Single;
begin
  if Bits(Raw, 0, 31) > $7F800000 then Raw := Raw or $400000;
  PCardinal(Addr(Result))^ := Cardinal(Raw);
end;

function F32ToBits(Value: Single): Int64;
begin
  Result := PCardinal(Addr(Value))^;
end;

// Comparing a NaN could raise an exception.
function F32Below(A, B: Single): Boolean;
begin
  Result := (Bits(F32ToBits(A), 0, 31) <= $7F800000) and (Bits(F32ToBits(B), 0, 31) <= $7F800000) and (A < B);
end;

// A signalling NaN is made quiet, as it could raise an exception wherever it went.
function F64FromBits(Raw: Int64): Double;
begin
  if Bits(Raw, 0, 63) > $7FF0000000000000 then Raw := Raw or $8000000000000;
  PInt64(Addr(Result))^ := Raw;
end;

function F64ToBits(Value: Double): Int64;
begin
  Result := PInt64(Addr(Value))^;
end;

// Comparing a NaN could raise an exception.
function F64Below(A, B: Double): Boolean;
const
  Infinite = $7FF0000000000000;
begin
  Result := (Bits(F64ToBits(A), 0, 63) <= Infinite) and (Bits(F64ToBits(B), 0, 63) <= Infinite) and (A < B);
end;

function MedfloatFromBits(Raw: Int64; Width: Integer): T@GattMedfloat;
var
  Split: Integer;
begin
  Split := Width div 4 * 3;
  Result.Mantissa := Integer(Signed(Bits(Raw, 0, Split), Split));
  Result.Exponent := ShortInt(Signed(Raw shr Split, Width - Split));
end;

function MedfloatToBits(const Writer: TWriter; const Value: T@GattMedfloat; Width: Integer; const Name: string): Int64;
var
  Split: Integer;
  Kept: T@GattMedfloat;
begin
  Split := Width div 4 * 3;
  Result := ToBits(Value.Mantissa, 0, Split) or ToBits(Value.Exponent, Split, Width - Split);
  Kept := MedfloatFromBits(Result, Width);
  Require(Writer, (Kept.Mantissa = Value.Mantissa) and (Kept.Exponent = Value.Exponent),
    Name + ' has a mantissa or an exponent that does not fit.');
end;

// With a number of at most ten digits. What is no number is equal to any.
function CompareMedfloat(const Value: T@GattMedfloat; Width: Integer; Digits: Int64; Exponent: Integer): Integer;
const
  Large = 100000000000;
var
  Own, Infinite: Int64;
  I: Integer;
begin
  Own := Value.Mantissa;
  Infinite := (Int64(1) shl (Width div 4 * 3 - 1)) - 2;
  if (Value.Exponent = 0) and (Abs(Own) >= Infinite) then Exit(Ord(Own = Infinite) - Ord(Own = -Infinite));
  for I := 1 to Value.Exponent - Exponent do
    if Abs(Own) < Large then Own := Own * 10;
  for I := 1 to Exponent - Value.Exponent do
    if Abs(Digits) < Large then Digits := Digits * 10;
  Result := Ord(Own > Digits) - Ord(Own < Digits);
end;

function GetBytes(var Reader: TReader; Size: Integer): TBytes;
begin
  if Skip(Reader, Size) then Result := Copy(Reader.Data, Reader.At - Size, Size) else Result := nil;
end;

procedure PutBytes(var Writer: TWriter; const Bytes: TBytes);
begin
  PutFixedBytes(Writer, Bytes, Length(Bytes));
end;

procedure GetFixedBytes(var Reader: TReader; var Bytes: array of Byte; Size: Integer);
begin
  if Skip(Reader, Size) then Move(Reader.Data[Reader.At - Size], Bytes[0], Size);
end;

// Whether every surrogate is half of a pair.
function IsUtf16(const Text: UnicodeString): Boolean;
var
  Character: WideChar;
  Halfway: Boolean;
begin
  Halfway := False;
  for Character in Text do
  begin
    if Halfway <> (Ord(Character) shr 10 = $37) then Exit(False);
    Halfway := Ord(Character) shr 10 = $36;
  end;
  Result := not Halfway;
end;

// The library would put U+FFFD or ? in place of a fault, and say nothing.
function GetUtf8(var Reader: TReader; Size: Integer; const Name: string): UnicodeString;
const
  Least: array[0..3] of Integer = (0, $80, $800, $10000);
var
  Part: TReader;
  Point, Next, More, I: Integer;
  Valid: Boolean;
begin
  Result := '';
  Part := Take(Reader, Size);
  Valid := True;
  while Valid and (Part.At < Part.Stop) do
  begin
    Point := Integer(GetLe(Part, 1));
    More := Ord(Point >= $80) + Ord(Point >= $E0) + Ord(Point >= $F0);
    Valid := (More = 0) or ((Point >= $C0) and (Point <= $F4));
    if More > 0 then Point := Point and ($3F shr More);
    for I := 1 to More do
    begin
      Next := Integer(GetLe(Part, 1));
      Valid := Valid and (Next shr 6 = 2);
      Point := (Point shl 6) or (Next and $3F);
    end;
    Valid := Valid and (Point >= Least[More]) and (Point <= $10FFFF) and (Point shr 11 <> $1B);
    if Point < $10000 then
      Result := Result + WideChar(Point)
    else
      Result := Result + WideChar($D7C0 + (Point shr 10)) + WideChar($DC00 + (Point and $3FF));
  end;
  Expect(Reader, Valid, Name + ' is not valid UTF-8.');
end;

procedure PutUtf8(var Writer: TWriter; const Text: UnicodeString; const Name: string);
const
  Lead: array[0..3] of Byte = (0, $C0, $E0, $F0);
var
  Character: WideChar;
  Point, More, I: Integer;
begin
  Require(Writer, IsUtf16(Text), Name + ' holds half of a surrogate pair.');
  Point := 0;
  for Character in Text do
  begin
    if Point shr 10 = $36 then
      Point := ((Point - $D7C0) shl 10) or (Ord(Character) and $3FF)
    else
      Point := Ord(Character);
    if Point shr 10 = $36 then Continue;
    More := Ord(Point >= $80) + Ord(Point >= $800) + Ord(Point >= $10000);
    PutLe(Writer, Lead[More] or (Point shr (6 * More)), 1);
    for I := More - 1 downto 0 do PutLe(Writer, $80 or Bits(Point, 6 * I, 6), 1);
  end;
end;

function GetUtf8z(var Reader: TReader; const Name: string): UnicodeString;
var
  Part: TReader;
begin
  Part := TakeUntil(Reader, [0], 1, Name);
  Result := GetUtf8(Part, Left(Part, 0), Name);
  Close(Reader, Part);
end;

procedure PutUtf8z(var Writer: TWriter; const Text: UnicodeString; const Name: string);
var
  Start: Integer;
begin
  Start := Writer.At;
  PutUtf8(Writer, Text, Name);
  PutEnding(Writer, Start, [0], 1, Name);
end;

procedure GetFixedUtf8(var Reader: TReader; var Text: UnicodeString; Size: Integer; const Name: string);
var
  Part: TReader;
begin
  Part := Take(Reader, Size);
  Text := GetUtf8(Part, Find(Part.Data, Part.At, Part.Stop, [0], 1) - Part.At, Name);
  ClosePadded(Reader, Part);
end;

procedure PutFixedUtf8(var Writer: TWriter; const Text: UnicodeString; Size: Integer; const Name: string);
var
  Start: Integer;
begin
  Start := Writer.At;
  PutUtf8(Writer, Text, Name);
  Require(Writer, Find(Writer.Data, Start, Writer.At, [0], 1) = Writer.At, Name + ' holds a NUL.');
  Pad(Writer, Start, Size, Name);
end;

function GetUtf16(var Reader: TReader; Size: Integer; BigEndian: Boolean; const Name: string): UnicodeString;
var
  I: Integer;
begin
  Result := '';
  for I := 1 to Size div 2 do
    if BigEndian then Result := Result + WideChar(GetBe(Reader, 2)) else Result := Result + WideChar(GetLe(Reader, 2));
  ExpectLength(Reader, not Odd(Size), Name + ' has an odd number of bytes.');
  Expect(Reader, IsUtf16(Result), Name + ' is not valid UTF-16.');
end;

procedure PutUtf16(var Writer: TWriter; const Text: UnicodeString; BigEndian: Boolean; const Name: string);
var
  Character: WideChar;
begin
  Require(Writer, IsUtf16(Text), Name + ' holds half of a surrogate pair.');
  for Character in Text do
    if BigEndian then PutBe(Writer, Ord(Character), 2) else PutLe(Writer, Ord(Character), 2);
end;

function GetUuid(var Reader: TReader; BigEndian: Boolean): TGUID;
var
  Front, Back: Int64;
  I: Integer;
begin
  if BigEndian then
  begin
    Front := GetBe(Reader, 8);
    Back := GetBe(Reader, 8);
  end
  else
  begin
    Back := GetLe(Reader, 8);
    Front := GetLe(Reader, 8);
  end;
  Result.D1 := Cardinal(Bits(Front, 32, 32));
  Result.D2 := Word(Bits(Front, 16, 16));
  Result.D3 := Word(Bits(Front, 0, 16));
  for I := 0 to 7 do Result.D4[I] := Byte(Bits(Back, 56 - 8 * I, 8));
end;

procedure PutUuid(var Writer: TWriter; const Value: TGUID; BigEndian: Boolean);
var
  Front, Back: Int64;
  I: Integer;
begin
  Front := ToBits(Value.D1, 32, 32) or ToBits(Value.D2, 16, 16) or Value.D3;
  Back := 0;
  for I := 0 to 7 do Back := (Back shl 8) or Value.D4[I];
  if BigEndian then PutBe(Writer, Front, 8) else PutLe(Writer, Back, 8);
  if BigEndian then PutBe(Writer, Back, 8) else PutLe(Writer, Front, 8);
end;

function IsDatetime(const Value: T@GattDateTime): Boolean;
begin
  Result := ((Value.Year = 0) or ((Value.Year >= 1582) and (Value.Year <= 9999))) and (Value.Month <= 12) and
    (Value.Day <= 31) and (Value.Hour <= 23) and (Value.Minute <= 59) and (Value.Second <= 59);
  if Result and (Value.Month > 0) then Result := Value.Day <= MonthDays[IsLeapYear(Value.Year)][Value.Month];
end;

function GetDatetime(var Reader: TReader; const Name: string): T@GattDateTime;
begin
  Result.Year := Word(GetLe(Reader, 2));
  Result.Month := Byte(GetLe(Reader, 1));
  Result.Day := Byte(GetLe(Reader, 1));
  Result.Hour := Byte(GetLe(Reader, 1));
  Result.Minute := Byte(GetLe(Reader, 1));
  Result.Second := Byte(GetLe(Reader, 1));
  Expect(Reader, IsDatetime(Result), Name + ' is no date and time.');
end;

procedure PutDatetime(var Writer: TWriter; const Value: T@GattDateTime; const Name: string);
begin
  Require(Writer, IsDatetime(Value), Name + ' is no date and time.');
  PutLe(Writer, Value.Year, 2);
  PutConstant(Writer, [Value.Month, Value.Day, Value.Hour, Value.Minute, Value.Second]);
end;

function XorOf(const Data: TBytes; At, Stop: Integer): Int64;
var
  I: Integer;
begin
  Result := 0;
  for I := At to Stop - 1 do Result := Result xor Data[I];
end;

function SumOf(const Data: TBytes; At, Stop, Width: Integer): Int64;
var
  I: Integer;
begin
  Result := 0;
  for I := At to Stop - 1 do Result := Bits(Result + Data[I], 0, Width);
end;

function NegatedSumOf(const Data: TBytes; At, Stop, Width: Integer): Int64;
begin
  Result := Bits(-SumOf(Data, At, Stop, Width), 0, Width);
end;

function InvertedSumOf(const Data: TBytes; At, Stop, Width: Integer): Int64;
begin
  Result := Bits(not SumOf(Data, At, Stop, Width), 0, Width);
end;

function Reflect(Value: Int64; Width: Integer): Int64;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to Width - 1 do Result := (Result shl 1) or Bits(Value, I, 1);
end;

// The parameters are those of the Catalogue of Parametrised CRC Algorithms.
function CrcOf(const Data: TBytes; At, Stop, Width: Integer; Poly, Init: Int64; RefIn, RefOut: Boolean;
  XorOut: Int64): Int64;
var
  I, Bit: Integer;
  Next: Int64;
begin
  Result := Init;
  for I := At to Stop - 1 do
  begin
    if RefIn then Next := Reflect(Data[I], 8) else Next := Data[I];
    for Bit := 7 downto 0 do
      Result := Bits(Result shl 1, 0, Width) xor (Poly * (Bits(Result, Width - 1, 1) xor Bits(Next, Bit, 1)));
  end;
  if RefOut then Result := Reflect(Result, Width);
  Result := Result xor XorOut;
end;
`;
