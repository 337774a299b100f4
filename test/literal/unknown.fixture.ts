// What the types give for all that is not one literal. A wrong type is a compile error.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as lite from 'ponystring/lite/literal'
import * as L from 'ponystring/literal'
import * as later from 'ponystring/unicode18/literal'
import { typeOf } from '../literal/typeOf.js'

declare const a: <Type>() => Type
type Id = string & { readonly brand: 'Id' }
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
type Sixteen = Digit | 'a' | 'b' | 'c' | 'd' | 'e' | 'f'
type Thousand = `${Digit}${Digit}${Digit}`
enum Column {
  Id = 'user_id',
  Name = ' name ',
}

typeOf(lite.camelCase('user_id')).is<'userId'>()
typeOf(later.camelCase('user_id')).is<'userId'>()
typeOf(a<L.CamelCase<'a_b'> | L.PascalCase<'a_b'>>()).is<'aB' | 'AB'>()
typeOf(a<L.SnakeCase<'aB'> | L.KebabCase<'aB'> | L.ConstantCase<'aB'>>()).is<
  'a_b' | 'a-b' | 'A_B'
>()
typeOf(a<L.Split<'a.b', '.'>>()).is<['a', 'b']>()
typeOf(a<L.CamelCase<never>>()).is<never>()
// @ts-expect-error This path is for strings alone.
L.trim(new Uint16Array(1))

// Case outside ASCII, and the limits of length
typeOf(L.toUpperCase('é')).is<string>()
typeOf(L.camelCase('été_2')).is<string>()
typeOf(L.split('')('😀')).is<string[]>()
typeOf(L.split(',')('é,😀')).is<['é', '😀']>()
typeOf(L.trim('\u3000é\uFEFF')).is<'é'>()

// Enums
typeOf(L.camelCase(Column.Id)).is<'userId'>()
typeOf(L.trim(a<Column>())).is<'user_id' | 'name'>()
typeOf(L.toUpperCase(Column.Id)).is<'USER_ID'>()
typeOf(L.stripPrefix(Column.Id)('user_ids')).is<'s'>()
typeOf(L.split(Column.Id)('1user_id2')).is<['1', '2']>()

// Unions
typeOf(L.camelCase(a<'a_b' | 'c_d'>())).is<'aB' | 'cD'>()
typeOf(L.camelCase(a<'a_b' | 'é'>())).is<string>()
typeOf(L.capitalize(a<'-a' | 'BB'>())).is<'-A' | 'Bb'>()
typeOf(L.stripPrefix(a<'a' | 'b'>())(a<'ab' | 'c'>())).is<'b' | 'ab' | 'c'>()
typeOf(L.stripSuffix(a<'a' | 'b'>())('ab')).is<'a' | 'ab'>()
typeOf(L.concat(a<'1' | '2'>())(a<'a' | 'b'>())).is<'a1' | 'a2' | 'b1' | 'b2'>()
typeOf(L.concat(...a<['1'] | ['2', '3']>())('a')).is<'a1' | 'a23'>()
typeOf(L.surround(a<'*' | '_'>())('a')).is<'*a*' | '_a_'>()
typeOf(L.split(a<',' | ''>())(a<'a,b' | ''>())).is<['a', 'b'] | ['a', ',', 'b'] | [''] | []>()
typeOf(L.join(a<',' | ';'>())(['a', 'b', 'c'])).is<'a,b,c' | 'a;b;c'>()
typeOf(L.join(',')(a<['a'] | ['b', 'c' | 'd']>())).is<'a' | 'b,c' | 'b,d'>()
typeOf(L.replaceLiteral(a<'a' | ''>(), a<'1' | '2'>())('aa')).is<'11' | '22' | '1a1a1' | '2a2a2'>()

// Unions that would multiply past the compiler's limit
typeOf(L.concat('!')(a<Thousand>())).is<`${Thousand}!`>()
typeOf(L.concat(a<Sixteen>())(a<Sixteen>())).is<`${Sixteen}${Sixteen}`>()
typeOf(L.concat(a<Sixteen | 'g'>())(a<Sixteen>())).is<string>()
typeOf(L.concat(a<Sixteen>())(a<Sixteen | 'g'>())).is<string>()
typeOf(L.prepend(a<Thousand>())(a<Thousand>())).is<string>()
typeOf(L.join('')(a<[Digit, Digit, Digit, Digit, Digit, Digit]>())).is<string>()
typeOf(L.join(a<Thousand>())([a<Thousand>(), 'a'])).is<string>()
typeOf(L.stripPrefix(a<Thousand>())(a<Thousand>())).is<string>()
typeOf(L.split(a<Thousand>())(a<Thousand>())).is<string[]>()
typeOf(L.replaceLiteral(a<Thousand>(), a<Thousand>())(a<Thousand>())).is<string>()

// Lists that are not tuples, and arguments that may be missing
typeOf(L.join(',')(a<'a'[]>())).is<string>()
typeOf(L.join(',')(a<['a', ...'b'[]]>())).is<string>()
typeOf(L.join(',')(a<[...'a'[], 'b']>())).is<string>()
typeOf(L.join(',')(a<Set<'a'>>())).is<string>()
typeOf(L.join(',')(a<any>())).is<string>()
typeOf(L.concat(...a<'a'[]>())('b')).is<string>()
typeOf(L.prepend(...a<'a'[]>())('b')).is<string>()
typeOf(L.concat(...a<any>())('b')).is<string>()
typeOf(L.surround('(', a<')' | undefined>())('a')).admits<'(a)' | '(a('>()
typeOf(L.surround('(', undefined)('a')).admits<'(a('>()
typeOf(L.surround(...a<['(', ')'?]>())('a')).admits<'(a)' | '(a('>()

// A RegExp, a limit or a position
typeOf(L.split(/,/)('a,b')).is<string[]>()
typeOf(L.split({ [Symbol.split]: () => [] })('a,b')).is<string[]>()
typeOf(L.split(a<',' | undefined>())('a,b')).is<string[]>()
typeOf(L.split(',', 1)('a,b')).is<string[]>()
typeOf(L.split(',', a<any>())('a,b')).is<string[]>()
typeOf(a<'ab'[]>().filter(L.startsWith('b', 1))).is<'ab'[]>()
typeOf(a<'ab'[]>().filter(L.endsWith('a', a<any>()))).is<'ab'[]>()
typeOf([',' as const].map(L.split).map(run => run('a,b'))).is<string[][]>()

// Guards
export const guards = (key: 'onClick' | 'id', text: string, id: Id, size: `${number}px`) => {
  if (L.startsWith('on')(key)) typeOf(key).is<'onClick'>()
  else typeOf(key).is<'id'>()
  if (L.endsWith('px')(text)) typeOf(text).is<`${string}px`>()
  else typeOf(text).is<string>()
  if (L.startsWith('u')(id)) typeOf(id).is<Id & `u${string}`>()
  else typeOf(id).is<Id>()
  if (L.startsWith('1')(size)) typeOf(size).admits<'12px'>()
  else typeOf(size).is<`${number}px`>()
}
export const anyText = (text: any) =>
  L.startsWith('a')(text) ? typeOf(text).is<`a${string}`>() : text.whatever
export const genericText = <Text extends string>(text: Text): [Text, `a${string}`] | Text =>
  L.startsWith('a')(text) ? [text, text] : text
export const unionNeedle = (key: 'a' | 'b') =>
  L.startsWith(a<'a' | 'b'>())(key) ? typeOf(key).is<'a' | 'b'>() : typeOf(key).is<'a' | 'b'>()
export const genericNeedle = <Needle extends string>(needle: Needle, key: 'a' | 'b') =>
  L.endsWith(needle)(key) ? typeOf(key).is<'a' | 'b'>() : typeOf(key).is<'a' | 'b'>()
typeOf(a<('onClick' | 'id')[]>().filter(L.startsWith('on'))).is<'onClick'[]>()
typeOf(a<string[]>().filter(L.endsWith('.js'))).is<`${string}.js`[]>()
typeOf(a<Column[]>().filter(L.endsWith('id'))).is<Column.Id[]>()

// Generic parameters
const getter = <Key extends string>(key: Key) => L.prepend('get')(L.pascalCase(key))
typeOf(getter('user_id')).is<'getUserId'>()
typeOf(getter(a<string>())).is<string>()
const parts = <Key extends string, By extends string>(key: Key, by: By) => L.split(by)(L.trim(key))
typeOf(parts(' a.b', '.')).is<['a', 'b']>()
const path = <Key extends string>(key: Key) => L.join('/')(['api', L.kebabCase(key)])
typeOf(path('userId')).is<'api/user-id'>()

// In pipe, flow and Array#map
typeOf(pipe(' user_id' as const, L.trim, L.pascalCase, L.prepend('get'))).is<'getUserId'>()
typeOf(pipe('a.b' as const, L.split('.'), L.join('/'))).is<'a/b'>()
typeOf(pipe(a<string>(), L.split('.'), RA.map(L.camelCase), L.join('/'))).is<string>()
typeOf(pipe('a_b', L.camelCase)).admits<'aB'>()
typeOf(flow(L.trim, L.constantCase, L.surround('%'))(' aB')).is<'%A_B%'>()
typeOf(flow(L.trim, parseFloat)('1')).is<number>()
typeOf((['a_b', 'c_d'] as const).map(L.camelCase)).is<('aB' | 'cD')[]>()
typeOf(['a_b'].map(L.camelCase)).is<string[]>()
typeOf(['a', 'b'].reduce((all, one) => L.concat(one)(all), '')).is<string>()
typeOf(pipe(a<('onClick' | 'id')[]>(), RA.filter(L.startsWith('on')))).admits<['onClick']>()

// Mixed steps, and lists with more than a tuple has
typeOf([L.trim, L.concat('!')].reduce((text, step) => step(text), a<string>())).is<string>()
typeOf(L.join(',')(a<readonly 'a'[] & { 0: 'a' }>())).is<string>()
typeOf(L.join(',')(a<['a', 'b'] & { brand: 'Pair' }>())).admits<'a,b'>()
typeOf(L.join(',')(L.split(',')('b,a').slice().sort())).is<string>()
typeOf([L.join(','), L.join(';')].map(step => step(['a', 'b'] as const))).is<('a,b' | 'a;b')[]>()
typeOf([L.stripPrefix('a'), L.stripPrefix(a<string>())].map(step => step('ab'))).is<string[]>()
typeOf([L.concat('1'), L.concat('1', '2'), L.concat()].map(step => step('a'))).is<
  ('a1' | 'a12' | 'a')[]
>()
typeOf([L.surround('*'), L.surround('*', '')].map(step => step('a'))).is<('*a*' | '*a')[]>()
typeOf([L.split(','), L.split(/,/)].map(step => step('a,b'))).is<string[][]>()
