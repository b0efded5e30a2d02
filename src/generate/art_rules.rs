//! The choices that differ between art versions. A recipe resolves its version to these once, and generators read only them.

use crate::botany::PlantArt;
use crate::scenery::SceneryArt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ArtRules {
    pub plants: PlantArt,
    pub scenery: SceneryArt,
    /// Whether a species' limbs are thickened, where its grammar gives no widths.
    pub thickens_limbs: bool,
    /// Whether a narrow tree stands off-centre in its landscape.
    pub offsets_narrow_trees: bool,
    /// Whether a bare L-system plant gets smoothed stems on a patch of ground, toned by their width.
    pub natural_stems: bool,
    /// Whether Truchet bands get end caps and clear gaps where they cross, and lose their tiny fragments.
    pub tidies_bands: bool,
}

impl ArtRules {
    pub const V1: Self = Self {
        plants: PlantArt::Flat,
        scenery: SceneryArt::Flat,
        thickens_limbs: false,
        offsets_narrow_trees: false,
        natural_stems: false,
        tidies_bands: false,
    };

    pub const V2: Self = Self {
        plants: PlantArt::Shaded,
        scenery: SceneryArt::Shaded,
        thickens_limbs: true,
        offsets_narrow_trees: true,
        natural_stems: true,
        tidies_bands: true,
    };
}
