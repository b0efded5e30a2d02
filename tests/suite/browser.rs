//! Small SVGs whose right plots are known. `tests/peers/browser.py` holds the same files to Chromium's rendering.

#![cfg(feature = "cli")]

use crate::common::{Folder, ink, repository};

const PAGE: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100"><g fill="none" stroke-width="0.3">BODY</g></svg>"#;

/// What is wrong with the plot of `svg`, if anything. It is right if it has the `figures` and its warnings hold `says`.
fn fault(svg: &[u8], options: &str, figures: (usize, f64), says: Option<&str>) -> Option<String> {
    let folder = Folder::new();
    let said = folder.write("in.svg", svg).run(&format!("optimize in.svg -q -o out.svg {options}"));
    let plot = ink::of_svg(&folder.text("out.svg"));
    let is_said = says.is_none_or(|says| said.contains(says) && says.is_empty() == said.is_empty());
    let is_right = plot.len() == figures.0 && (ink::length(&plot) - figures.1).abs() < 0.3 && is_said;
    (!is_right).then(|| format!("{} strokes, {:.2} mm; {said}", plot.len(), ink::length(&plot)))
}

#[test]
fn each_row_gives_its_figures() {
    let table = std::fs::read_to_string(repository("fixtures/drawn.txt")).unwrap();
    let rows: Vec<&str> = table.lines().filter(|row| !row.is_empty() && !row.starts_with('#')).collect();
    let check = |row: &&str| {
        let cells: Vec<&str> = row.splitn(4, '|').map(str::trim).collect();
        let (strokes, mm) = cells[0].split_once(' ').unwrap();
        let svg =
            if cells[3].starts_with("<svg xmlns") { cells[3].into() } else { PAGE.replace("BODY", cells[3]) };
        let svg = svg.replace("LINE", r#"d="M10 50H90""#);
        let figures = (strokes.parse().unwrap(), mm.parse().unwrap());
        fault(svg.as_bytes(), cells[1], figures, Some(cells[2])).map(|fault| format!("{row}\n  gave {fault}"))
    };
    let faults: Vec<String> = rows.iter().filter_map(check).collect();
    assert!(rows.len() > 100 && faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_file_gives_its_figures() {
    let read = |name: &str| std::fs::read(repository("fixtures/cases-browser").join(name)).unwrap();
    let cases: serde_json::Map<_, _> = serde_json::from_slice(&read("cases.json")).unwrap();
    for (name, case) in &cases {
        let options: Vec<String> = serde_json::from_value(case["options"].clone()).unwrap_or_default();
        let figures = (case["strokes"].as_u64().unwrap() as usize, case["draw_mm"].as_f64().unwrap());
        assert_eq!(fault(&read(name), &options.join(" "), figures, case["says"].as_str()), None, "{name}");
    }
}
