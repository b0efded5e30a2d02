//! The built-in machines and their aliases. Models that differ only in size share a profile file.

use crate::input::names;

const AXIDRAW: &str = include_str!("profiles/axidraw.json");
const NEXTDRAW: &str = include_str!("profiles/nextdraw-8511.json");
const IDRAW: &str = include_str!("profiles/idraw-2.json");

pub(crate) const MACHINES: &[BuiltIn] = &[
    BuiltIn::new("generic", include_str!("profiles/generic.json")),
    BuiltIn::new("grbl-servo", include_str!("profiles/grbl-servo.json")),
    BuiltIn::new("grbl-z", include_str!("profiles/grbl-z.json")),
    BuiltIn::new("grbl-pen-servo", include_str!("profiles/grbl-pen-servo.json")).alias(&["grbl-z-servo"]),
    BuiltIn::new("fluidnc", include_str!("profiles/fluidnc.json")).alias(&["fluidnc-servo"]),
    BuiltIn::new("marlin", include_str!("profiles/marlin.json")),
    BuiltIn::new("linuxcnc", include_str!("profiles/linuxcnc.json")),
    BuiltIn::new("idraw-2", IDRAW).alias(&["idraw-2-a4", "idraw-2.0", "drawcore"]),
    BuiltIn::new("idraw-2-a3", IDRAW).sized("iDraw 2.0 with a DrawCore board, A3", [420.0, 297.0]),
    BuiltIn::new("idraw-2-a2", IDRAW).sized("iDraw 2.0 with a DrawCore board, A2", [594.0, 420.0]),
    BuiltIn::new("idraw-2-a1", IDRAW).sized("iDraw 2.0 with a DrawCore board, A1", [841.0, 594.0]),
    BuiltIn::new("idraw-2-a0", IDRAW).sized("iDraw 2.0 with a DrawCore board, A0", [1189.0, 841.0]),
    BuiltIn::new("axidraw", AXIDRAW).alias(&["axidraw-v2", "axidraw-v3", "axidraw-se-a4", "axidraw-a4"]),
    BuiltIn::new("axidraw-a3", AXIDRAW)
        .sized("AxiDraw V3/A3 and SE/A3: timing and bed, for SVG", [430.0, 297.0])
        .alias(&["axidraw-v3-a3", "axidraw-se-a3"]),
    BuiltIn::new("axidraw-a2", AXIDRAW)
        .sized("AxiDraw SE/A2: timing and bed, for SVG", [594.0, 432.0])
        .alias(&["axidraw-se-a2"]),
    BuiltIn::new("axidraw-a1", AXIDRAW)
        .sized("AxiDraw SE/A1: timing and bed, for SVG", [864.0, 594.0])
        .alias(&["axidraw-se-a1"]),
    BuiltIn::new("axidraw-xlx", AXIDRAW)
        .sized("AxiDraw V3 XLX: timing and bed, for SVG", [595.0, 218.0])
        .alias(&["axidraw-v3-xlx"]),
    BuiltIn::new("axidraw-b6", AXIDRAW)
        .sized("AxiDraw V3/B6: timing and bed, for SVG", [190.0, 140.0])
        .alias(&["axidraw-v3-b6"]),
    BuiltIn::new("axidraw-minikit", AXIDRAW)
        .sized("AxiDraw MiniKit: timing and bed, for SVG", [160.0, 101.6])
        .alias(&["axidraw-minikit-2", "minikit"]),
    BuiltIn::new("nextdraw-8511", NEXTDRAW).alias(&["nextdraw", "nextdraw-a4"]),
    BuiltIn::new("nextdraw-1117", NEXTDRAW)
        .sized("Bantam Tools NextDraw 1117: timing and bed, for SVG", [430.0, 297.0])
        .alias(&["nextdraw-a3"]),
    BuiltIn::new("nextdraw-2234", NEXTDRAW)
        .sized("Bantam Tools NextDraw 2234: timing and bed, for SVG", [864.0, 594.0])
        .alias(&["nextdraw-a1"]),
    BuiltIn::new("hp7475a", include_str!("profiles/hp7475a.json")).alias(&["hp7475a-a4"]),
    BuiltIn::new("hp7475a-a3", include_str!("profiles/hp7475a-a3.json")),
];

#[derive(Clone, Copy)]
pub(crate) struct BuiltIn {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    file: &'static str,
    /// The description and the bed size in mm of a model that differs from the one in `file`.
    size: Option<(&'static str, [f64; 2])>,
}

impl BuiltIn {
    const fn new(name: &'static str, file: &'static str) -> Self {
        Self { name, aliases: &[], file, size: None }
    }

    const fn alias(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    const fn sized(self, about: &'static str, bed_mm: [f64; 2]) -> Self {
        Self { size: Some((about, bed_mm)), ..self }
    }

    /// Finds a machine by name or alias. The error message suggests the nearest name.
    pub fn find(name: &str) -> Result<Self, String> {
        let by_name = MACHINES.iter().map(|machine| (machine.name, *machine));
        let by_alias =
            MACHINES.iter().flat_map(|machine| machine.aliases.iter().map(|alias| (*alias, *machine)));
        names::find("machine", name, by_alias).or_else(|_| names::find("machine", name, by_name))
    }

    /// The profile's JSON text. Overrides replace whole lines, which preserves the file's formatting.
    pub fn profile(self) -> String {
        let Some((about, [width, height])) = self.size else { return self.file.into() };
        let overridden = |line: &str| {
            let (key, _) = line.split_once(':')?;
            let value = match key.trim() {
                "\"name\"" => format!("\"{}\"", self.name),
                "\"about\"" => format!("\"{about}\""),
                "\"size_mm\"" => format!("[{width}, {height}]"),
                _ => return None,
            };
            Some(format!("{key}: {value},"))
        };
        self.file.lines().map(|line| overridden(line).unwrap_or_else(|| line.into()) + "\n").collect()
    }
}
