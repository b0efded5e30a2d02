//! The turtle's path as a tree of nodes, which is all that posing and foliage need from a word.

use std::collections::BTreeSet;

use super::crown;
use super::habit::{Foliage, Habit};
use super::node::{Node, SkeletonCell, leaders};
use crate::error::Result;
use crate::geometry::Vector3;
use crate::grammar::{Action, StepKind, Token, ToneRange, Turtle, Word};
use crate::limits::Limit;
use crate::progress::Progress;

pub(crate) const STEPS: Limit =
    Limit::new(300_000, "steps in a figure that has widths, cells, leaves or movement");

/// Fractions of the plant's size: the default trunk width, and the limit on one that the grammar gives.
const DEFAULT_TRUNK: f64 = 0.012;
const WIDEST_TRUNK: f64 = 0.5;
/// How many leaf sizes a leaf may extend from its twig, beyond the species' spread.
const LEAF_REACH: f64 = 1.8;
/// The most steps per ten distinct endpoints in a plant. It has about one each, and a tiling many more.
const MAX_STEPS_TO_TEN_ENDS: usize = 12;
/// Thickening raises a limb's width, as a fraction of the trunk's, to this power.
const THICKENING_POWER: f64 = 0.8;
/// The limit on the subdivisions of one step.
const MAX_PIECES: f64 = 200.0;

/// A skeleton is scaled so that its longer projected side is 1, with its root at the origin.
#[derive(Clone, Debug)]
pub(crate) struct Skeleton {
    pub nodes: Vec<Node>,
    /// Chains of drawn steps that follow their leaders. Each starts with the node that it branches from.
    pub axes: Vec<Vec<usize>>,
    pub cells: Vec<SkeletonCell>,
    pub upright: Vector3,
    pub habit: Habit,
    /// The greatest width.
    pub trunk: f64,
    /// Whether the grammar sets tones of its own.
    pub toned: bool,
    pub seed: u64,
}

impl Skeleton {
    pub fn new(word: &Word, habit: Habit, progress: &dyn Progress) -> Result<Self> {
        let mut skeleton = Self::walk(word, habit, &[], progress)?;
        skeleton.compute_widths(word);
        let tropism = word.grammar.setup.tropism;
        if tropism != 0.0 {
            // Tropism needs the widths, which may not be known until the whole plant is.
            let given = if word.grammar.has_widths() { habit.reference_width } else { None };
            let reference = given.unwrap_or(skeleton.trunk);
            let thinness = |node: &Node| 1.0 - (node.width / reference).min(1.0);
            let sags: Vec<f64> = skeleton.nodes.iter().map(|node| tropism * thinness(node)).collect();
            skeleton = Self::walk(word, habit, &sags, progress)?;
            skeleton.compute_widths(word);
        }
        skeleton.normalize(word);
        skeleton.axes = skeleton.find_axes();
        Ok(skeleton)
    }

    /// Runs the turtle over the word. `sags` gives the droop after the step to each node.
    fn walk(word: &Word, habit: Habit, sags: &[f64], progress: &dyn Progress) -> Result<Self> {
        let mut turtle = Turtle::new(word.grammar.setup);
        let mut nodes = vec![Node::default()];
        let mut cells = Vec::new();
        let mut open_cells = Vec::<SkeletonCell>::new();
        let mut read = |token: Token, action, values: &[f64]| {
            let parent = turtle.state.node;
            turtle.apply(token, action, values);
            let state = turtle.state;
            match (action, open_cells.last_mut()) {
                (Action::Step(StepKind { draws, corners, .. }), open_cell) => {
                    turtle.check()?;
                    turtle.state.node = nodes.len();
                    turtle.sag(sags.get(nodes.len()).copied().unwrap_or(0.0));
                    if corners && let Some(cell) = open_cell {
                        if cell.corners.is_empty() {
                            cell.corners.push(parent);
                        }
                        cell.corners.push(nodes.len());
                    }
                    let length = (state.at - nodes[parent].at).length();
                    nodes.push(Node {
                        parent,
                        at: state.at,
                        left: state.left,
                        drawn: draws,
                        length,
                        width: state.width,
                        tone: state.tone,
                        born: token.born,
                        identity: token.identity,
                        depth: nodes[parent].depth + length,
                        load: 0.0,
                        leader: 0,
                    });
                }
                (Action::OpenCell, _) => {
                    STEPS.check(open_cells.len() as u64, "use fewer --iterations")?;
                    let corners = Vec::new();
                    open_cells.push(SkeletonCell { corners, tone: state.tone, identity: token.identity });
                }
                (Action::Corner, Some(cell)) => cell.corners.push(state.node),
                (Action::CloseCell, _) => {
                    cells.extend(open_cells.pop().filter(|cell| cell.corners.len() > 2))
                }
                _ => {}
            }
            Ok(())
        };
        word.read(&mut read, progress)?;
        let upright = turtle.upright;
        Ok(Self { nodes, axes: Vec::new(), cells, upright, habit, trunk: 1.0, toned: false, seed: word.seed })
    }

    /// Shapes the crown, then finds loads and leaders, and from them widths unless the grammar gave them.
    fn compute_widths(&mut self, word: &Word) {
        let nodes = &mut self.nodes;
        if let Some(clearance) = self.habit.clearance {
            crown::prune(nodes, self.upright, clearance);
        }
        if let Some(breadth) = self.habit.dome {
            crown::round(nodes, breadth);
        }
        for i in (1..nodes.len()).rev() {
            let Node { parent, drawn, length, .. } = nodes[i];
            if drawn {
                nodes[i].load += length;
                if nodes[parent].is_tip() || nodes[i].load >= nodes[nodes[parent].leader].load {
                    nodes[parent].leader = i;
                }
            }
            nodes[parent].load += nodes[i].load;
        }
        if !word.grammar.has_widths() {
            nodes.iter_mut().for_each(|node| node.width = libm::pow(node.load, self.habit.taper));
        }
        self.trunk = self.wood().map(|node| node.width).fold(f64::MIN_POSITIVE, f64::max);
    }

    /// Scales the size, depths and tones into 0..=1.
    fn normalize(&mut self, word: &Word) {
        let highest = |of: fn(&Node) -> f64| self.nodes.iter().map(of).fold(f64::MIN, f64::max);
        let width = highest(|node| node.at.x) + highest(|node| -node.at.x);
        let height = highest(|node| node.at.y) + highest(|node| -node.at.y);
        let depth = highest(|node| node.depth);
        let scale = 1.0 / width.max(height).max(depth * 1e-9).max(1e-100);

        let tones = self.wood().map(|node| node.tone).chain(self.cells.iter().map(|cell| cell.tone));
        let tones = tones.fold(ToneRange { low: f64::MAX, high: f64::MIN }, ToneRange::with);
        self.toned = tones.low < tones.high || tones.low > 0.0 && tones.low <= 1.0;

        let gives_numbers_for_widths = word.grammar.symbols.iter().any(|symbol| match symbol.action {
            Action::Width => symbol.arity > 0,
            action => action.draws() && symbol.arity > 1,
        });
        let own_trunk =
            if gives_numbers_for_widths { (self.trunk * scale).min(WIDEST_TRUNK) } else { DEFAULT_TRUNK };
        let trunk = self.habit.trunk.unwrap_or(own_trunk);
        for node in &mut self.nodes {
            node.at = node.at * scale;
            node.length *= scale;
            node.load *= scale;
            node.width = node.width / self.trunk * trunk;
            node.depth /= depth.max(1e-100);
            node.tone = tones.fit(node.tone);
        }
        self.cells.iter_mut().for_each(|cell| cell.tone = tones.fit(cell.tone));
        self.trunk = trunk;
    }

    fn find_axes(&self) -> Vec<Vec<usize>> {
        let nodes = &self.nodes;
        let starts = (1..nodes.len()).filter(|&i| {
            let parent = &nodes[nodes[i].parent];
            nodes[i].drawn && !(parent.drawn && parent.leader == i)
        });
        starts.map(|start| [nodes[start].parent].into_iter().chain(leaders(nodes, start)).collect()).collect()
    }

    /// Thickens the limbs to look able to bear their load. Neither the trunk nor the leafy wood changes.
    pub fn thicken_limbs(&mut self) {
        let trunk = self.trunk;
        self.nodes
            .iter_mut()
            .for_each(|node| node.width = trunk * libm::pow(node.width / trunk, THICKENING_POWER));
        self.habit.twig = libm::pow(self.habit.twig, THICKENING_POWER);
    }

    /// The nodes whose steps are drawn.
    pub fn wood(&self) -> impl Iterator<Item = &Node> {
        self.nodes.iter().filter(|node| node.drawn)
    }

    /// The step that leads to a node.
    pub fn step_to(&self, node: &Node) -> Vector3 {
        node.at - self.nodes[node.parent].at
    }

    pub fn middle_of(&self, cell: &SkeletonCell) -> Vector3 {
        let sum = cell.corners.iter().fold(Vector3::default(), |sum, &i| sum + self.nodes[i].at);
        sum * (1.0 / cell.corners.len() as f64)
    }

    /// Whether the figure branches like a plant. A tiling instead keeps returning to the same points.
    pub fn is_plant(&self) -> bool {
        let spot = |node: &Node| [node.at.x, node.at.y, node.at.z].map(|x| (x * 1e7).round() as i64);
        let step = |node: &Node| {
            let (from, to) = (spot(&self.nodes[node.parent]), spot(node));
            (from.min(to), from.max(to))
        };
        let steps: BTreeSet<_> = self.wood().map(step).collect();
        let ends: BTreeSet<_> = self.wood().map(spot).collect();
        let is_whole = self.axes.iter().all(|axis| axis[0] == 0 || self.nodes[axis[0]].drawn);
        self.axes.len() > 1 && is_whole && steps.len() * 10 <= ends.len() * MAX_STEPS_TO_TEN_ENDS
    }

    /// The most subdivisions per step that keep the total within `budget`.
    pub fn pieces_per_step(&self, budget: f64) -> f64 {
        (budget / self.nodes.len() as f64).floor().clamp(1.0, MAX_PIECES)
    }

    /// How far a point stands in front of the root, along the ground.
    pub fn nearness(&self, at: Vector3) -> f64 {
        at.z - self.upright.z * at.dot(self.upright)
    }

    /// How far foliage may stand out from the twigs.
    pub fn leaf_reach(&self) -> f64 {
        let leaves = if self.habit.foliage == Foliage::Fronds { 1.0 } else { LEAF_REACH };
        self.habit.spread + self.habit.leaf_size * leaves
    }
}
