import { colorSync, KempeError } from "kempe";
import { test } from "uvu";
import * as assert from "uvu/assert";

const refusals = [
  [{ timelimit: 1 }, /unknown option "timelimit"; choose from .*timeLimit/],
  [{ timeLimit: -1 }, /timeLimit must be 0 or more seconds, not -1/],
  [{ timeLimit: Number.NaN }, /timeLimit/],
  [{ seed: "7" }, /seed must be an integer of at least 0, not "7"/],
  [{ threads: 0 }, /threads must be an integer from 1/],
  [{ colors: 2.5 }, /colors must be an integer/],
  [{ algorithm: "magic" }, /no algorithm "magic"; choose from auto, greedy/],
  [{ algorithm: "saw" }, /colorSync has no algorithm "saw".*need the asynchronous color/],
  [{ algorithm: "head", parameters: { tabu: 1 } }, /head has no parameter "tabu"; it takes tabuIterations/],
  [{ algorithm: "head", parameters: { bias: 2 } }, /bias must be a number from 0 to 1, not 2/],
  [{ algorithm: "head", parameters: { elites: "maybe" } }, /elites must be true or false/],
  [{ algorithm: "greedy", parameters: { order: "best" } }, /order must be one of largest-first/],
];

for (const [options, message] of refusals) {
  test(`${JSON.stringify(options)} is refused with its cause`, () => {
    assert.throws(
      () => colorSync([[1, 2]], options),
      (error) => error instanceof KempeError && error.code === "invalid-option" && message.test(error.message),
    );
  });
}

test("colorSync says that a certificate needs color", () => {
  assert.throws(() => colorSync([[1, 2]], { proof: true }), /proof needs the asynchronous color/);
});

test.run();
