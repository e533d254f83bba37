import { address } from './address.ts';
import { age } from './age.ts';
import { birthDate } from './birth-date.ts';
import { email } from './email.ts';
import type { FieldKind } from './field.ts';
import { identifier, personalNumber } from './identifier.ts';
import { other } from './other.ts';
import { phone } from './phone.ts';
import { place } from './place.ts';
import { postcode } from './postcode.ts';
import { sex } from './sex.ts';

/** What a column can hold, besides a name. */
export type ColumnKind =
  | 'birth-date'
  | 'age'
  | 'sex'
  | 'email'
  | 'phone'
  | 'postcode'
  | 'address'
  | 'place'
  | 'identifier'
  | 'personal-number'
  | 'other';

export const FIELD_KINDS: Readonly<Record<ColumnKind, FieldKind>> = {
  'birth-date': birthDate,
  age,
  sex,
  email,
  phone,
  postcode,
  address,
  place,
  identifier,
  'personal-number': personalNumber,
  other,
};
