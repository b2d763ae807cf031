// The statements by which computer algebra systems declare their variables. They fix the order,
// settle what names like x2 mean, and show the characteristic.
#ifndef RURCERT_PRODUCER_INPUT_RINGS_H_
#define RURCERT_PRODUCER_INPUT_RINGS_H_

#include "producer/input/cursor.h"
#include "producer/input/system_builder.h"

namespace rurcert::input {

enum class Ring { kNone, kSingular, kOther };

// Reads one of these, if it comes next:
//
//   ring r = 0, (x, y(1..2)), dp;          Singular
//   R = QQ[x, y]                           Macaulay2
//   R.<x, y> = PolynomialRing(QQ)          Sage
//   x, y = symbols('x y')    var('x y')    SymPy and Sage
//   @var x y     2 variables: x, y         HomotopyContinuation.jl
Ring AcceptRing(Cursor& in, SystemBuilder& system);

// Fails if the text names a field of prime characteristic, as GF(7) and modulus=7 do.
void RefuseFiniteField(const Cursor& text);

}  // namespace rurcert::input

#endif  // RURCERT_PRODUCER_INPUT_RINGS_H_
