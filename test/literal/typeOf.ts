type Proof<Holds> = Holds extends true ? [] : [mismatch: never]

/** Assertions about the type of a value, which do not compile if they are false or the type is `any`. */
export declare const typeOf: <Actual>(value: Actual) => 0 extends 1 & Actual
  ? unknown
  : {
      is: <Expected>(
        ...proof: Proof<[Actual, Expected] extends [Expected, Actual] ? true : false>
      ) => void
      admits: <Value>(...proof: Proof<[Value] extends [Actual] ? true : false>) => void
    }
