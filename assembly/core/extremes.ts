// The extremes of four integers in a vector.

export function lowestLane(lanes: v128): i32 {
  const halves = i32x4.min_s(lanes, v128.shuffle<u32>(lanes, lanes, 2, 3, 0, 1));
  return min(i32x4.extract_lane(halves, 0), i32x4.extract_lane(halves, 1));
}

export function highestLane(lanes: v128): i32 {
  const halves = i32x4.max_s(lanes, v128.shuffle<u32>(lanes, lanes, 2, 3, 0, 1));
  return max(i32x4.extract_lane(halves, 0), i32x4.extract_lane(halves, 1));
}
