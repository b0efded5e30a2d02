//! The few numbers that make a grammar a species: its bark, its leaves, and how they change with the year.

use crate::input::names;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bark {
    Smooth,
    Furrowed,
    /// White, with black scars.
    Papery,
    /// Glossy, with pale bands across it.
    Banded,
    /// A stalk, which withers with its leaves.
    Green,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Foliage {
    Broad,
    /// Narrow leaves that hang along their twig.
    Hanging,
    /// Evergreen tufts.
    Needles,
    /// Leaflets in two flat ranks, smaller towards the tip.
    Fronds,
}

/// Lengths are shares of the whole plant's size.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Habit {
    pub bark: Bark,
    pub foliage: Foliage,
    /// How tall it stands among others, where an oak is 1.
    pub stature: f64,
    /// Its width at the ground, where the grammar gives no widths.
    pub trunk: Option<f64>,
    /// A branch's width goes as this power of the wood that it carries.
    pub taper: f64,
    /// The width, in the grammar's units, at which tropism ends. It is the trunk's unless given.
    pub reference_width: Option<f64>,
    /// The crown is drawn most of the way to a dome this many times as wide as the plant is high.
    pub dome: Option<f64>,
    /// Branches that hang lower than about this share of its height are cut off.
    pub clearance: Option<f64>,
    /// Leaves grow on wood under this share of the trunk's width.
    pub twig: f64,
    pub leaf_count: Option<f64>,
    pub leaf_size: f64,
    /// How far leaves stand from their twig.
    pub spread: f64,
    /// About how many masses the foliage falls into.
    pub clumps: f64,
    /// Its leaves' tone in summer, and the range of their tones in autumn.
    pub green: f64,
    pub autumn: (f64, f64),
    /// How freely it flowers, where 1 is usual. One that flowers more holds back its leaves.
    pub bloom: f64,
    /// The share of fruit that it bears unasked.
    pub crop: f64,
    /// How far the wind bends it, where 1 is usual.
    pub give: f64,
    /// The time of year at which it looks its best.
    pub best_season: f64,
}

impl Default for Habit {
    fn default() -> Self {
        Self {
            bark: Bark::Smooth,
            foliage: Foliage::Broad,
            stature: 1.0,
            trunk: None,
            taper: 0.5,
            reference_width: None,
            dome: None,
            clearance: None,
            twig: 0.2,
            leaf_count: None,
            leaf_size: 0.022,
            spread: 0.0,
            clumps: 60.0,
            green: 0.22,
            autumn: (0.46, 0.78),
            bloom: 1.0,
            crop: 0.0,
            give: 1.0,
            best_season: 0.25,
        }
    }
}

type Setter = fn(&mut Habit, f64);

/// Each number's name, its range and its place.
const NUMBERS: &[(&str, f64, f64, Setter)] = &[
    ("stature", 0.05, 2.0, |habit, value| habit.stature = value),
    ("trunk", 0.0005, 0.3, |habit, value| habit.trunk = Some(value)),
    ("taper", 0.0, 1.0, |habit, value| habit.taper = value),
    ("reference width", 1e-6, 1e9, |habit, value| habit.reference_width = Some(value)),
    ("dome", 0.2, 3.0, |habit, value| habit.dome = Some(value)),
    ("clearance", 0.0, 0.5, |habit, value| habit.clearance = Some(value)),
    ("twig", 0.0, 1.0, |habit, value| habit.twig = value),
    ("leaf count", 0.0, 100_000.0, |habit, value| habit.leaf_count = Some(value)),
    ("leaf size", 0.002, 0.2, |habit, value| habit.leaf_size = value),
    ("spread", 0.0, 0.2, |habit, value| habit.spread = value),
    ("clumps", 1.0, 2000.0, |habit, value| habit.clumps = value),
    ("green", 0.0, 1.0, |habit, value| habit.green = value),
    ("autumn from", 0.0, 1.0, |habit, value| habit.autumn.0 = value),
    ("autumn to", 0.0, 1.0, |habit, value| habit.autumn.1 = value),
    ("bloom", 0.0, 4.0, |habit, value| habit.bloom = value),
    ("crop", 0.0, 1.0, |habit, value| habit.crop = value),
    ("give", 0.0, 4.0, |habit, value| habit.give = value),
    ("best season", 0.0, 1.0, |habit, value| habit.best_season = value),
];

impl Habit {
    /// The names of its settings in a grammar file.
    pub fn keys() -> impl Iterator<Item = &'static str> {
        ["bark", "foliage"].into_iter().chain(NUMBERS.iter().map(|number| number.0))
    }

    pub fn set(&mut self, key: &str, text: &str) -> Result<(), String> {
        use {Bark::*, Foliage::*};
        if names::same(key, "bark") {
            let kinds = [
                ("smooth", Smooth),
                ("furrowed", Furrowed),
                ("papery", Papery),
                ("banded", Banded),
                ("green", Green),
            ];
            self.bark = names::find("bark", text, kinds)?;
        } else if names::same(key, "foliage") {
            let kinds = [("broad", Broad), ("hanging", Hanging), ("needles", Needles), ("fronds", Fronds)];
            self.foliage = names::find("foliage", text, kinds)?;
        } else {
            let &(name, low, high, set) =
                names::find("setting", key, NUMBERS.iter().map(|number| (number.0, number)))?;
            let value = text.parse().ok().filter(|value| (low..=high).contains(value));
            set(self, value.ok_or_else(|| format!("`{name}` is a number from {low} to {high}"))?);
        }
        Ok(())
    }
}
