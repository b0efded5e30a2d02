//! Styles: the paper, the pens, and what each role looks like. The built-in ones are the files in `styles/`.

pub(crate) mod public;
mod role;

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use role::Fills;
pub(crate) use role::{Role, Wide, usual_angle};

use crate::error::{Error, Result};
use crate::input::version::VersionedFormat;
use crate::input::{json, names};
use crate::scene::{Color, Ink, Pen, Shape, finest_mm, nearest_pen};

pub(crate) const STYLES: &[(&str, &str)] = crate::input::built_in![
    "../../styles", "json":"ink", "natural", "luminous", "blueprint", "print", "poster", "reef", "clay", "stained", "plain"];

pub(crate) const STYLE_FILE: VersionedFormat = VersionedFormat { noun: "style", migrations: &[] };

/// The paper colour, the pens, and how each role is coloured and drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Style {
    /// The version of the style format.
    #[schemars(range(min = 1, max = STYLE_FILE.current()))]
    version: u32,
    /// What it is called.
    #[serde(default)]
    pub name: String,
    /// A line about it.
    #[serde(default)]
    pub about: String,
    /// The colour of the paper.
    pub paper: Color,
    /// What marks in shadow are mixed with.
    #[serde(default = "black")]
    shadow: Color,
    /// What marks in the light are mixed with.
    #[serde(default = "white")]
    light: Color,
    /// The pens, in the order in which they are plotted.
    #[schemars(length(min = 1))]
    pub pens: Vec<Pen>,
    /// The pens that shade trees and landscapes, in place of `pens`. The broad, pale ones lay a wash under the lines.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub wash_pens: Vec<Pen>,
    /// The roles by name. `line` is required, and serves for any role that is left out, as `fill` does for cells.
    roles: BTreeMap<String, Role>,
}

fn black() -> Color {
    Color::BLACK
}

fn white() -> Color {
    Color::WHITE
}

fn check_names(key: &str, pens: &[Pen]) -> Result<()> {
    for (i, pen) in pens.iter().enumerate() {
        if pens[..i].iter().any(|earlier| names::same(&earlier.name, &pen.name)) {
            let message = format!("two pens are called `{}`", pen.name);
            return Err(Error::option(format!("{key}[{i}].name"), message));
        }
    }
    Ok(())
}

/// Reassigns a role's tones from `old` pens to the nearest `new` ones, and hatches closer if those are paler.
fn reassign_pens(role: &mut Role, old: &[Pen], new: &[Pen], paper: Color) {
    const SHARES: usize = 16;
    const MIDDLE_TONE: f32 = 0.5;
    let old_color = |tone: f32| {
        let pen = old.iter().find(|pen| Some(pen.name.as_str()) == role.pen(tone));
        pen.map_or(Color::BLACK, |pen| pen.color)
    };
    let new_pen = |tone: f32| {
        let visible = [role.color(tone), role.color(1.0)].into_iter().find(|color| !color.is_faint_on(paper));
        &new[nearest_pen(visible.unwrap_or(old_color(tone)), new, paper)]
    };
    let new_contrast = new_pen(MIDDLE_TONE).color.contrast(paper).max(1e-9);
    let paleness = (old_color(MIDDLE_TONE).contrast(paper) / new_contrast).max(1.0);
    role.pens = (0..SHARES).map(|share| new_pen((share as f32 + 0.5) / SHARES as f32).name.clone()).collect();
    role.cover = role.cover.map(|cover| (cover * paleness).min(1.0));
}

impl Style {
    pub fn named(name: &str) -> Result<Self> {
        let text = names::find("style", name, STYLES.iter().copied());
        Self::from_json(text.map_err(|message| Error::option("style", message))?)
    }

    /// A style that draws everything with one pen, and hatches each fill as densely as its tone.
    pub fn of_pen(pen: &Pen, paper: Color) -> Result<Self> {
        let roles = serde_json::json!({
            "line": { "ramp": [pen.color], "pens": [pen.name] },
            "fill": { "ramp": [paper, pen.color], "pens": [pen.name], "fills": "hatch", "cover": [0, 1] },
        });
        json::from_value(serde_json::json!({ "version": 1, "paper": paper, "pens": [pen], "roles": roles }))
    }

    pub fn from_json(text: &str) -> Result<Self> {
        json::from_value::<Self>(STYLE_FILE.read(text)?.into())?.checked()
    }

    /// Checks what the schema cannot, and normalises the letter case of names.
    pub fn checked(mut self) -> Result<Self> {
        self.roles = self.roles.into_iter().map(|(name, role)| (name.trim().to_lowercase(), role)).collect();
        if !self.roles.contains_key("line") {
            return Err(Error::option("roles", "a style needs the role `line`"));
        }
        check_names("pens", &self.pens)?;
        check_names("wash_pens", &self.wash_pens)?;
        for (name, role) in &mut self.roles {
            for pen_name in &mut role.pens {
                let pens = self.pens.iter().map(|pen| (pen.name.as_str(), &pen.name));
                let found = names::find("pen", pen_name, pens);
                *pen_name =
                    found.map_err(|message| Error::option(format!("roles.{name}.pens"), message))?.clone();
            }
        }
        Ok(self)
    }

    /// This style with other pens. Each tone of each role goes to the pen nearest in colour, and is hatched
    /// more densely if that pen is paler than the one that it replaces.
    pub fn with_pens(mut self, pens: Vec<Pen>) -> Self {
        for role in self.roles.values_mut().filter(|role| !role.pens.is_empty()) {
            reassign_pens(role, &self.pens, &pens, self.paper);
        }
        Self { pens, wash_pens: Vec::new(), ..self }
    }

    /// This style with its wash pens in place of its usual pens, if it has any.
    pub fn for_a_wash(&self) -> Option<Self> {
        (!self.wash_pens.is_empty()).then(|| self.clone().with_pens(self.wash_pens.clone()))
    }

    /// The role for `shape` in `ink`. An unknown `a.b` falls back to `a`, then to `line` or `fill`.
    pub fn role(&self, ink: Ink, shape: &Shape) -> &Role {
        let family = std::iter::successors(Some(ink.role), |name| Some(name.rsplit_once('.')?.0));
        let plain = if matches!(shape, Shape::Line { .. }) { "line" } else { "fill" };
        family.chain([plain]).find_map(|name| self.roles.get(name)).unwrap_or_else(|| &self.roles["line"])
    }

    /// Applies the light and haze of `ink` to `color`.
    pub fn lit(&self, color: Color, ink: Ink) -> Color {
        let towards = if ink.light < 0.0 { self.shadow } else { self.light };
        color.mix(towards, ink.light.abs()).mix(self.paper, ink.haze)
    }

    /// The index of the pen that draws `role` at `tone`.
    pub fn pen(&self, role: &Role, tone: f32) -> Option<usize> {
        let name = role.pen(tone)?;
        self.pens.iter().position(|pen| pen.name == name)
    }

    pub fn role_names(&self) -> impl Iterator<Item = &str> {
        self.roles.keys().map(String::as_str)
    }

    pub fn finest_pen_mm(&self) -> f64 {
        finest_mm(&self.pens)
    }
}
