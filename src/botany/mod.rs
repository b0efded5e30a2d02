//! Turns an L-system word into a plant: a growing, swaying skeleton with bark, leaves, flowers and fruit.
//!
//! A [`Plant`] computes once where everything grows and how it is lit. It is posed for each frame, and a
//! painter in [`draw`] turns the pose into marks. Nothing outside `draw` knows how a plant will be shown.

mod appearance;
mod bark;
mod bloom;
mod crown;
pub(crate) mod draw;
mod foliage;
mod habit;
pub(crate) mod joints;
mod leaves;
mod light;
mod moment;
mod node;
mod plant;
mod posed;
mod roots;
mod season;
pub(crate) mod shapes;
mod skeleton;
pub(crate) mod species;
mod streams;
mod wood;

pub(crate) use appearance::Appearance;
pub(crate) use draw::PlantArt;
pub(crate) use foliage::MAX_DEFAULT_LEAVES;
pub(crate) use habit::Habit;
pub(crate) use moment::Moment;
pub(crate) use plant::{GROUND_SLOPE, Plant, PlantSetup, ShadowDisc};
pub(crate) use season::{Season, Seasonal};
pub(crate) use skeleton::{STEPS, Skeleton};
