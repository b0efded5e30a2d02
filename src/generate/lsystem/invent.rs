//! Invents a grammar that draws a plausible plant.
//!
//! A bud `X` becomes a stem with shoots on both sides and a bud at its tip, while the stem lengthens. Brackets
//! balance by construction, and every bend of the stem is undone, so that the plant stands up.

use crate::random::{Random, identity};

pub(super) fn grammar(seed: u64) -> String {
    let mut random = Random::new(identity(seed, 0x1_5757));
    let mut sides = if random.chance(0.5) { ["+", "-"] } else { ["-", "+"] };
    let (mut bud, mut buds) = (String::from("F"), 1_u32);
    let shoots = 2 + random.below(2);
    for nth in 0..shoots {
        let [out, back] = sides;
        let forms = ["[<X]", "[<X]", "[<FX]", "[<F>X]", "[<F<X]", "[<<F>X]", "[<F[<X]>X]", "<[[X]<X]>"];
        let form = forms[random.below(if buds < 3 && shoots < 3 { forms.len() } else { 6 })];
        bud += &form.replace('<', out).replace('>', back);
        buds += form.matches('X').count() as u32;
        // Two shoots on one side of one node would lie on top of each other.
        if nth == 1 && shoots == 3 || random.chance(0.6) {
            bud += "F";
        }
        sides.reverse();
    }
    bud += ["X", "X", "F[+X]", "F[-X]", "FX"][random.below(5)];
    let stem = ["FF", "FF", "FF", "F+(2)F-(2)", "F-(2)F+(2)"][random.below(5)];
    let angle = (random.between(17.0, 31.0) * 2.0).round() / 2.0;
    let iterations = match buds {
        ..=3 => 7,
        4 => 6,
        _ => 5,
    };
    format!("axiom: X\nangle: {angle}\niterations: {iterations}\nX -> {bud}\nF -> {stem}\n")
}
