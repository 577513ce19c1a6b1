//! A partition of states into blocks that can be split in time proportional to the states marked.

use super::StateId;

#[derive(Clone, Copy)]
struct Block {
    start: u32,
    /// The marked members stand at `start..marked`.
    marked: u32,
    end: u32,
}

#[derive(Clone, Copy, Default)]
struct Position {
    block: u32,
    position: u32,
}

pub struct Partition {
    /// Each block's members stand together.
    members: Vec<StateId>,
    places: Vec<Position>,
    blocks: Vec<Block>,
    touched: Vec<u32>,
}

impl Partition {
    /// One block of `members`, out of `count` states in all.
    pub fn new(members: Vec<StateId>, count: usize) -> Partition {
        let mut places = vec![Position::default(); count];
        for (position, state) in members.iter().enumerate() {
            places[state.index()].position = position as u32;
        }
        let blocks = vec![Block { start: 0, marked: 0, end: members.len() as u32 }];
        Partition { members, places, blocks, touched: Vec::new() }
    }

    pub fn block_count(&self) -> usize {
        self.blocks.len()
    }

    pub fn block_of(&self, state: StateId) -> usize {
        self.places[state.index()].block as usize
    }

    pub fn members(&self, block: usize) -> &[StateId] {
        &self.members[self.blocks[block].start as usize..self.blocks[block].end as usize]
    }

    /// Splits each block into its members among `states`, which holds no repeats, and the rest.
    /// The smaller part becomes a new last block.
    pub fn split(&mut self, states: &[StateId]) {
        states.iter().for_each(|&state| self.mark(state));
        while let Some(index) = self.touched.pop() {
            let new_index = self.blocks.len() as u32;
            let block = &mut self.blocks[index as usize];
            let Block { start, marked, end } = *block;
            block.marked = start;
            if marked == end {
                continue;
            }
            let whole = |start, end| Block { start, marked: start, end };
            let (front, back) = (whole(start, marked), whole(marked, end));
            let (small, large) =
                if marked - start <= end - marked { (front, back) } else { (back, front) };
            *block = large;
            for state in &self.members[small.start as usize..small.end as usize] {
                self.places[state.index()].block = new_index;
            }
            self.blocks.push(small);
        }
    }

    fn mark(&mut self, state: StateId) {
        let Position { block: index, position } = self.places[state.index()];
        let block = &mut self.blocks[index as usize];
        if block.end - block.start == 1 {
            return;
        }
        if block.marked == block.start {
            self.touched.push(index);
        }
        let other = self.members[block.marked as usize];
        self.members.swap(position as usize, block.marked as usize);
        self.places[other.index()].position = position;
        self.places[state.index()].position = block.marked;
        block.marked += 1;
    }
}
