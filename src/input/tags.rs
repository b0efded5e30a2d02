//! Namespaces, keywords and ids that the exporters write and the readers look for.

/// The XML namespace of SVG itself.
pub(crate) const SVG: &str = "http://www.w3.org/2000/svg";
/// The XML namespace of layers and their labels.
pub(crate) const INKSCAPE: &str = "http://www.inkscape.org/namespaces/inkscape";
/// The XML namespace of the element that holds a recipe.
pub(crate) const RECIPE_NAMESPACE: &str = "urn:inkgrove:recipe";
/// The keyword of the PNG text chunk that holds a recipe.
pub(crate) const RECIPE_KEYWORD: &str = "inkgrove:recipe";
/// The identifier of the GIF application extension that holds a recipe.
pub(crate) const RECIPE_APPLICATION: &[u8; 11] = b"INKGROVE1.0";

/// The type of the stream that holds the recipe in a PDF, and its key in the catalogue.
pub(crate) const RECIPE_IN_PDF: &str = "InkgroveRecipe";

/// The id prefix of the SVG groups that clip or rotate part of a picture.
pub(crate) const PLACED_ID: &str = "inkgrove-placed-";
