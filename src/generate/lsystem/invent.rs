//! Invents a grammar that draws a plausible plant.
//!
//! A bud `X` becomes a stem with shoots on both sides and a bud at its tip, while the stem lengthens. Brackets
//! balance by construction, and every bend of the stem is undone, so that the plant stands up.

use crate::random::{Random, identity};

/// The random stream for the whole grammar. Saved recipes depend on this number.
const STREAM: u64 = 0x1_5757;

/// In a shoot, `<` turns away from the stem and `>` turns back. A repeated entry is twice as likely.
const SHOOTS: [&str; 8] = ["[<X]", "[<X]", "[<FX]", "[<F>X]", "[<F<X]", "[<<F>X]", "[<F[<X]>X]", "<[[X]<X]>"];
/// The first this many shoots have one bud. The rest are used only while the plant has few buds and shoots.
const SINGLE_SHOOTS: usize = 6;
const TIPS: [&str; 5] = ["X", "X", "F[+X]", "F[-X]", "FX"];
const STEMS: [&str; 5] = ["FF", "FF", "FF", "F+(2)F-(2)", "F-(2)F+(2)"];
/// The probability of a length of stem between one shoot and the next.
const INTERNODE_ODDS: f64 = 0.6;
/// The branching angle lies between these, in degrees.
const NARROWEST_ANGLE: f64 = 17.0;
const WIDEST_ANGLE: f64 = 31.0;

pub(super) fn grammar(seed: u64) -> String {
    let mut random = Random::new(identity(seed, STREAM));
    let mut sides = if random.chance(0.5) { ["+", "-"] } else { ["-", "+"] };
    let mut bud = String::from("F");
    let mut buds = 1;
    let shoots = 2 + random.below(2);
    for index in 0..shoots {
        let [out, back] = sides;
        let is_sparse = buds < 3 && shoots < 3;
        let shoot = SHOOTS[random.below(if is_sparse { SHOOTS.len() } else { SINGLE_SHOOTS })];
        bud += &shoot.replace('<', out).replace('>', back);
        buds += shoot.matches('X').count();
        // Two shoots on one side of one node would lie on top of each other.
        if index == 1 && shoots == 3 || random.chance(INTERNODE_ODDS) {
            bud += "F";
        }
        sides.reverse();
    }
    bud += TIPS[random.below(TIPS.len())];
    let stem = STEMS[random.below(STEMS.len())];
    let angle = (random.between(NARROWEST_ANGLE, WIDEST_ANGLE) * 2.0).round() / 2.0;
    // The more buds, the sooner the plant is full.
    let iterations = match buds {
        ..=3 => 7,
        4 => 6,
        _ => 5,
    };
    format!("axiom: X\nangle: {angle}\niterations: {iterations}\nX -> {bud}\nF -> {stem}\n")
}
