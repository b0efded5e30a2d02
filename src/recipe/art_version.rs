//! The art version of a recipe, and the only code that asks which version it is.
//!
//! To add new art, give [`ArtRules`] a field or a variant for it, and set that in [`ArtVersion::rules`].

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::generate::ArtRules;
use crate::scene::Technique;

pub(super) const ART_VERSION: &str = "art_version";
const LATEST: u32 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub(crate) struct ArtVersion(#[schemars(range(min = 1, max = LATEST))] u32);

impl Default for ArtVersion {
    fn default() -> Self {
        Self(LATEST)
    }
}

impl ArtVersion {
    /// A generator's technique when neither `--technique` nor `--fills` is given.
    pub fn default_technique(self) -> Technique {
        if self.0 == 1 { Technique::Outline } else { Technique::Engrave }
    }

    pub fn rules(self, technique: Technique) -> ArtRules {
        match (self.0, technique) {
            // In 0.2 the technique chose between the two released looks, and old recipes and scripts rely on that.
            (1 | 2, Technique::Outline) => ArtRules::V1,
            _ => ArtRules::V2,
        }
    }

    /// Whether the technique decides shapes and the picture, as well as the pen work.
    pub fn follows_technique(self) -> bool {
        self.rules(Technique::Outline) != self.rules(Technique::Engrave)
    }
}
