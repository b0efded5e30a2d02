//! A species' *habit*: the settings in its grammar file for bark, leaves and seasonal change.

use std::ops::RangeInclusive;

use crate::grammar::ExtraSettings;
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

impl Foliage {
    /// Whether its leaves flutter, and come loose in autumn.
    pub(super) fn falls(self) -> bool {
        matches!(self, Self::Broad | Self::Hanging)
    }
}

/// The outline of a broad or hanging leaf.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LeafShape {
    Almond,
    Lobed,
    Heart,
    Round,
    Lance,
}

/// The direction of an engraving's strokes over the foliage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StrokeDirection {
    /// The direction in which the leaves point.
    Outward,
    Drooping,
    Hanging,
    Rising,
}

/// Lengths are fractions of the whole plant's size.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Habit {
    pub bark: Bark,
    pub foliage: Foliage,
    pub leaf_shape: LeafShape,
    pub stroke: StrokeDirection,
    /// The height in a forest, relative to an oak.
    pub stature: f64,
    /// The trunk's width at the ground. It overrides the scale of any widths in the grammar.
    pub trunk: Option<f64>,
    /// A branch's width is proportional to this power of the wood that it carries.
    pub taper: f64,
    /// The width, in the grammar's units, above which tropism has no effect. The default is the trunk's.
    pub reference_width: Option<f64>,
    /// The width-to-height ratio of the dome that the crown is rounded towards.
    pub dome: Option<f64>,
    /// Branches that hang below about this fraction of the height are pruned.
    pub clearance: Option<f64>,
    /// Leaves grow on wood thinner than this fraction of the trunk.
    pub twig: f64,
    pub leaf_count: Option<f64>,
    pub leaf_size: f64,
    /// How far leaves stand from their twig.
    pub spread: f64,
    /// The approximate number of clumps of foliage.
    pub clumps: f64,
    /// The leaves' tone in summer, and the range of their tones in autumn.
    pub green: f64,
    pub autumn_from: f64,
    pub autumn_to: f64,
    /// The amount of blossom, where 1 is typical. More blossom delays the leaves.
    pub bloom: f64,
    /// The default fraction of fruit.
    pub fruit_share: f64,
    /// How far the wind bends the plant, where 1 is typical.
    pub flexibility: f64,
    /// The default time of year.
    pub best_season: f64,
}

impl Default for Habit {
    fn default() -> Self {
        Self {
            bark: Bark::Smooth,
            foliage: Foliage::Broad,
            leaf_shape: LeafShape::Almond,
            stroke: StrokeDirection::Outward,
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
            autumn_from: 0.46,
            autumn_to: 0.78,
            bloom: 1.0,
            fruit_share: 0.0,
            flexibility: 1.0,
            best_season: 0.25,
        }
    }
}

/// A number that a grammar file may set: its name, its range, and its setter.
type NumericSetting = (&'static str, RangeInclusive<f64>, fn(&mut Habit, f64));

const NUMERIC_SETTINGS: &[NumericSetting] = &[
    ("stature", 0.05..=2.0, |habit, value| habit.stature = value),
    ("trunk", 0.0005..=0.3, |habit, value| habit.trunk = Some(value)),
    ("taper", 0.0..=1.0, |habit, value| habit.taper = value),
    ("reference width", 1e-6..=1e9, |habit, value| habit.reference_width = Some(value)),
    ("dome", 0.2..=3.0, |habit, value| habit.dome = Some(value)),
    ("clearance", 0.0..=0.5, |habit, value| habit.clearance = Some(value)),
    ("twig", 0.0..=1.0, |habit, value| habit.twig = value),
    ("leaf count", 0.0..=100_000.0, |habit, value| habit.leaf_count = Some(value)),
    ("leaf size", 0.002..=0.2, |habit, value| habit.leaf_size = value),
    ("spread", 0.0..=0.2, |habit, value| habit.spread = value),
    ("clumps", 1.0..=2000.0, |habit, value| habit.clumps = value),
    ("green", 0.0..=1.0, |habit, value| habit.green = value),
    ("autumn from", 0.0..=1.0, |habit, value| habit.autumn_from = value),
    ("autumn to", 0.0..=1.0, |habit, value| habit.autumn_to = value),
    ("bloom", 0.0..=4.0, |habit, value| habit.bloom = value),
    ("crop", 0.0..=1.0, |habit, value| habit.fruit_share = value),
    ("give", 0.0..=4.0, |habit, value| habit.flexibility = value),
    ("best season", 0.0..=1.0, |habit, value| habit.best_season = value),
];

const BARKS: [(&str, Bark); 5] = [
    ("smooth", Bark::Smooth),
    ("furrowed", Bark::Furrowed),
    ("papery", Bark::Papery),
    ("banded", Bark::Banded),
    ("green", Bark::Green),
];

const FOLIAGES: [(&str, Foliage); 4] = [
    ("broad", Foliage::Broad),
    ("hanging", Foliage::Hanging),
    ("needles", Foliage::Needles),
    ("fronds", Foliage::Fronds),
];

const LEAF_SHAPES: [(&str, LeafShape); 5] = [
    ("almond", LeafShape::Almond),
    ("lobed", LeafShape::Lobed),
    ("heart", LeafShape::Heart),
    ("round", LeafShape::Round),
    ("lance", LeafShape::Lance),
];

const STROKES: [(&str, StrokeDirection); 4] = [
    ("outward", StrokeDirection::Outward),
    ("drooping", StrokeDirection::Drooping),
    ("hanging", StrokeDirection::Hanging),
    ("rising", StrokeDirection::Rising),
];

impl ExtraSettings for Habit {
    fn names(&self) -> Vec<&'static str> {
        let numeric = NUMERIC_SETTINGS.iter().map(|&(name, ..)| name);
        ["bark", "foliage", "leaf shape", "stroke"].into_iter().chain(numeric).collect()
    }

    fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
        if names::same(name, "bark") {
            self.bark = names::find("bark", value, BARKS)?;
        } else if names::same(name, "foliage") {
            self.foliage = names::find("foliage", value, FOLIAGES)?;
        } else if names::same(name, "leaf shape") {
            self.leaf_shape = names::find("leaf shape", value, LEAF_SHAPES)?;
        } else if names::same(name, "stroke") {
            self.stroke = names::find("stroke", value, STROKES)?;
        } else {
            let settings = NUMERIC_SETTINGS.iter().map(|setting| (setting.0, setting));
            let (name, range, set) = names::find("setting", name, settings)?;
            let number = value.parse().ok().filter(|number| range.contains(number));
            let refusal = || format!("`{name}` is a number from {} to {}", range.start(), range.end());
            set(self, number.ok_or_else(refusal)?);
        }
        Ok(())
    }
}
