function program(game, runtime) {
  const { RectangleShape, Vector2, expecting } = runtime;
  const asTransformable = expecting("sprite", "rectangle", "circle", "convex shape", "line", "text", "pickup", "object", "tile map", "particle emitter", "view");

  class Variables {
    ["hit points"] = 3;
    velocity = new Vector2(0, 0);
  }
  const variables = game.keep("variables", new Variables());

  class Latest {
    ship = null;
  }
  const latest = game.keep("latest", new Latest());

  function onStart() {
    latest.ship = new RectangleShape(8, 8);
  }
  game.on("Start", onStart);

  function* onTick(event) {
    const dt = event.dt;
    if (variables["hit points"] < 1) {
      game.print("Ouch");
      yield game.framesIn(1);
    }
    asTransformable(latest.ship).move(variables.velocity.x * dt, variables.velocity.y * dt);
  }
  game.on("Tick", (event) => game.scheduler.start(onTick(event)));
}
