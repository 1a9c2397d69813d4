// test/cases/speed/bounce, 10,000 objects with a tick handler each, against one loop over instances of a
// class. The figure compares the medians of rounds in which the two take turns.
import { readFileSync } from "node:fs";
import { start } from "../support/play.ts";
import { race, report } from "./measure.ts";

class Ball {
  constructor(index) {
    this.x = (index * 37) % 800;
    this.y = (index * 91) % 600;
    this.speedX = (index % 200) - 99.5;
    this.speedY = (index % 150) - 74.5;
  }
}

function bounceByHand(balls, dt) {
  for (let index = 0; index < balls.length; index++) {
    const ball = balls[index];
    ball.x += ball.speedX * dt;
    ball.y += ball.speedY * dt;
    if (ball.x < 0 || ball.x > 800) ball.speedX = -ball.speedX;
    if (ball.y < 0 || ball.y > 600) ball.speedY = -ball.speedY;
  }
}

async function bounce() {
  const { game, step } = await start(JSON.parse(readFileSync("test/cases/speed/bounce.graph.json", "utf8")));
  const balls = Array.from({ length: 10_000 }, (_, index) => new Ball(index));
  const { graph, hand } = race({
    graph: () => step(100),
    hand: () => {
      for (let frame = 0; frame < 100; frame++) bounceByHand(balls, 1 / 60);
    },
  });
  if (game.population.all.some(({ x, y }, index) => x !== balls[index].x || y !== balls[index].y)) {
    throw new Error("The two bounces ended in different places");
  }
  report("bounce: a frame of 10,000 objects", graph * 10, "us");
  report("bounce: against hand-written JavaScript", graph / hand, "times", { atMost: 3 });
}

await bounce();
