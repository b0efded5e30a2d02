//! Whatever a file holds, the command ends soon, with its output whole or with an error and no output.

#![cfg(feature = "cli")]

use std::time::Duration;

use crate::common::{Folder, repository};

const RUNS_PER_SAMPLE: usize = 24;
const PATIENCE: Duration = Duration::from_secs(60);
const SMALL_PAGE: &str = "--paper 30x30 --margin 2 --effort none";
const NUMBERS: [&str; 10] = ["0", "-1", "2", "0.5", "1e-30", "1e30", "3e38", "1e60", "4294967296", "NaN"];
const LETTERED: &str = r##"<svg xmlns="http://www.w3.org/2000/svg" width="99mm" height="99mm" viewBox="0 0 99 99">
    <style>.a { font: bold 120% serif; letter-spacing: calc(.2em + 1px); transform: rotate(5deg) }</style>
    <path id="p" d="M10 50C30 20 60 80 70 50a9 9 0 0 1 18 0z" style="clip-path: circle(40%)"/>
    <text class="a" x="10 20" y="20" rotate="5" textLength="60">Hi<tspan dy="3">there</tspan></text>
    <text><textPath href="#p" startOffset="10%">on a path</textPath></text></svg>"##;

/// Knuth's linear congruential generator.
struct Dice(u64);

impl Dice {
    fn below(&mut self, count: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % count
    }
}

/// `file` with one number or byte changed, a few bytes lost or repeated, or its end cut off.
fn damaged(file: &[u8], dice: &mut Dice) -> Vec<u8> {
    const RUN_BYTES: usize = 4;
    let at = dice.below(file.len());
    let (before, rest) = file.split_at(at);
    let (run, after) = rest.split_at(RUN_BYTES.min(rest.len()));
    match dice.below(8) {
        0 => before.into(),
        1 => [before, after].concat(),
        2 => [before, run, rest].concat(),
        3 => [before, &[dice.below(256) as u8], &rest[1..]].concat(),
        _ => {
            let start = at + rest.iter().take_while(|byte| !byte.is_ascii_digit()).count();
            let end = start + file[start..].iter().take_while(|byte| b"0123456789.".contains(byte)).count();
            [&file[..start], NUMBERS[dice.below(NUMBERS.len())].as_bytes(), &file[end..]].concat()
        }
    }
}

/// Runs `line` on `file`, which it calls `in`. Returns the error, if there is one.
fn outcome(line: &str, file: &[u8]) -> Result<(), String> {
    let folder = Folder::new();
    let command = folder.write("in", file).command(&format!("{line} -q -o out.json"));
    let output = assert_cmd::Command::from_std(command).timeout(PATIENCE).output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr).into_owned();
    let context = format!("{line}\n{said}\n{}", String::from_utf8_lossy(file));
    if output.status.success() {
        assert!(folder.json("out.json")["layers"].is_array(), "{context}");
        return Ok(());
    }
    assert!(matches!(output.status.code(), Some(1 | 2)) && said.contains("error: "), "{context}");
    assert_eq!(folder.names(""), ["in"], "{context}");
    Err(said)
}

fn survives_damage(line: &str, sample: &[u8]) {
    assert_eq!(outcome(line, sample), Ok(()), "{line}");
    let mut dice = Dice(1);
    let refused =
        (0..RUNS_PER_SAMPLE).filter(|_| outcome(line, &damaged(sample, &mut dice)).is_err()).count();
    assert!(refused > 0, "no damage was noticed by {line}");
}

/// A file that the command makes, with `flags` that end in its name.
fn made(flags: &str) -> Vec<u8> {
    let folder = Folder::new();
    folder.write("shape.svg", r#"<svg viewBox="0 0 9 9"><path d="M1 1h7L4 8z"/></svg>"#);
    folder.run(&format!("{flags} {SMALL_PAGE}"));
    folder.bytes(flags.rsplit(' ').next().unwrap())
}

#[test]
fn photographs() {
    let picture = image::RgbImage::from_fn(12, 9, |x, y| image::Rgb([20 * x as u8, 25 * y as u8, 90]));
    for format in [image::ImageFormat::Jpeg, image::ImageFormat::Png, image::ImageFormat::WebP] {
        let mut file = std::io::Cursor::new(Vec::new());
        picture.write_to(&mut file, format).unwrap();
        survives_damage(&format!("photo in --pen-width 1 {SMALL_PAGE}"), file.get_ref());
    }
}

#[test]
fn styled_text_and_masks() {
    survives_damage("optimize in --effort none --svg-text stroke", LETTERED.as_bytes());
    survives_damage("optimize in --effort none --svg-text outline", LETTERED.as_bytes());
    survives_damage(&format!("truchet --columns 2 --mask in {SMALL_PAGE}"), LETTERED.as_bytes());
}

#[test]
fn fonts() {
    for name in ["fixtures/fonts/bars.jhf", "fixtures/fonts/blocks.svg"] {
        survives_damage("text LIO! --font in", &std::fs::read(repository(name)).unwrap());
    }
}

#[test]
fn plots_to_resume() {
    for output in ["-o a.svg", "--arcs -o a.gcode", "--arcs --machine hp7475a -o a.hpgl"] {
        survives_damage("resume in --from 50%", &made(&format!("truchet --columns 2 {output}")));
    }
}

#[test]
fn recipes() {
    survives_damage("render in", &made("truchet --columns 2 -o a.pdf"));
    survives_damage("render in", &made("compose shape.svg shape.svg --grid 2x1 --save-recipe a.json"));
}

#[test]
fn a_vast_arc_is_refused_wherever_path_data_is_read() {
    let svg =
        |body: &str| format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{body}</svg>"#);
    for arc in [
        "M0 0a1 1 0 0 0 3e38 0",
        "M0 0a1e60 1e60 0 1 0 1e59 0",
        "M1e60 0A1 1 0 0 0 0 0",
        "M0 0a1 1e60 0 0 0 9 0",
    ] {
        for (line, file) in [
            ("optimize in", svg(&format!("<path d='{arc}'/>"))),
            ("optimize in", svg(&format!(r#"<path d="M0 0h5v5" style="clip-path: path('{arc}')"/>"#))),
            (
                "optimize in --svg-text stroke",
                svg(&format!("<text><textPath path='{arc}'>a</textPath></text>")),
            ),
            ("text a --font in", svg(&format!("<font><glyph unicode='a' d='{arc}'/></font>"))),
            (
                "render in",
                format!(r#"{{"version":2,"generator":{{"truchet":{{}}}},"layout":{{"mask":"{arc}"}}}}"#),
            ),
        ] {
            assert!(outcome(line, file.as_bytes()).is_err_and(|said| said.contains("too large")), "{file}");
        }
    }
    let nearly_straight = svg("<path d='M1 1a1e20 1e20 0 0 0 5 0' stroke='red'/>");
    assert_eq!(outcome("optimize in", nearly_straight.as_bytes()), Ok(()));
}

#[test]
fn a_vast_text_path_is_refused() {
    for (old, new) in [("60 80", "3e38 80"), ("<text>", "<text transform='scale(1e18)'>")] {
        let said = outcome("optimize in --svg-text outline", LETTERED.replace(old, new).as_bytes());
        assert!(said.is_err_and(|said| said.contains("too large")), "{new}");
    }
}
