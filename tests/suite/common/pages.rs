//! Small drawings whose ink is known, and ways to look at what a command makes of them.

use super::Folder;
use super::ink::{self, Strokes, Xy};

/// An SVG of 200 x 100 mm, in lines of 0.3 mm.
pub fn sheet(content: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
        width="200mm" height="100mm" viewBox="0 0 200 100" fill="none" stroke="black" stroke-width="0.3">{content}</svg>"#
    )
}

pub fn layer(label: &str, color: &str, data: &str) -> String {
    format!(
        r#"<g inkscape:groupmode="layer" inkscape:label="{label}" stroke="{color}"><path d="{data}"/></g>"#
    )
}

/// An L, which no turn or mirroring leaves alike. Its bounds are 40 x 20 mm, round the point 40,30.
pub const ELL: [Xy; 3] = [[20.0, 20.0], [20.0, 40.0], [60.0, 40.0]];

/// A folder with the L in ell.svg, and in rings.svg a mask: a ring round 50,50 from 20 to 50 out, and a disc of 30
/// round 150,50.
pub fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("ell.svg", sheet(r#"<path d="M20 20V40H60"/>"#));
    let shapes = r#"<g fill="navy" stroke="none"><circle cx="50" cy="50" r="50"/><circle cx="50" cy="50" r="20" fill="white"/>
        <circle cx="150" cy="50" r="30"/></g>"#;
    folder.write("rings.svg", sheet(shapes));
    folder
}

impl Folder {
    /// The ink of a command that gives no warning. Its plot stays in out.svg.
    pub fn ink(&self, line: &str) -> Strokes {
        self.run(&format!("{line} --strict -o out.svg"));
        ink::of_svg(&self.text("out.svg"))
    }

    /// The labels of the layers of a plot.
    pub fn labels(&self, name: &str) -> Vec<String> {
        let text = self.text(name);
        text.split("inkscape:label=\"")
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap().to_owned())
            .collect()
    }
}

#[track_caller]
pub fn assert_near<const N: usize>(found: [f64; N], right: [f64; N], tolerance: f64) {
    assert!(
        found.iter().zip(right).all(|(found, right)| (found - right).abs() <= tolerance),
        "{found:?} is not {right:?}"
    );
}

#[track_caller]
pub fn assert_ink(found: &Strokes, right: &[&[Xy]]) {
    let right: Strokes = right.iter().map(|stroke| stroke.to_vec()).collect();
    assert!(ink::gap(found, &right) < 0.02, "{found:?} is not {right:?}");
}
