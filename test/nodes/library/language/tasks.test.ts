import { expect, test } from "vitest";
import { chain, GraphBuilder } from "../../../support/graph-builder.ts";
import { play } from "../../../support/play.ts";

/** A graph whose variables `a` and `b` hold mutexes by the time its other OnStart nodes run. */
function withMutexes() {
  const graph = new GraphBuilder({
    variables: { a: { type: "handle" }, b: { type: "handle" }, task: { type: "handle" } },
  });
  const [a, b] = [graph.add("CreateMutex"), graph.add("CreateMutex")];
  graph.on("OnStart", a, graph.set("a", a.out("mutex")), b, graph.set("b", b.out("mutex")));
  return graph;
}

const lock = (canvas, name, ...body) => canvas.add("Lock", { mutex: canvas.get(name) }).exit("body", ...body);
const stamp = (canvas, text) =>
  canvas.print(canvas.add("Concat", { a: `${text}@`, b: canvas.add("GetFrame").out("frame") }).out("text"));
const frames = (canvas, count) => canvas.add("Delay", { seconds: count / 60 });
const printsOf = async (graph) => (await play(graph, { frames: 20 })).prints;

function launch(graph, name, body) {
  const task = graph.function(name);
  chain(task.start, ...body(task));
  return graph.add("LaunchTask", { of: name });
}

test("runs get a mutex in the order in which they asked", async () => {
  const graph = withMutexes();
  for (const name of ["first", "second", "third"])
    graph.on("OnStart", lock(graph, "a", stamp(graph, name), frames(graph, 2)));
  expect(await printsOf(graph)).toEqual(["first@0", "second@2", "third@4"]);
});

test("a run may lock its own mutex again, and holds it until the outer Lock ends", async () => {
  const graph = withMutexes();
  graph.on("OnStart", lock(graph, "a", lock(graph, "a", stamp(graph, "inner")), frames(graph, 3)));
  graph.on("OnStart", lock(graph, "a", stamp(graph, "other")));
  expect(await printsOf(graph)).toEqual(["inner@0", "other@3"]);
});

test("Break, Return and TerminateTask all release the mutex", async () => {
  const graph = withMutexes();
  const leaving = graph.function("Leave");
  chain(leaving.start, lock(leaving, "a", leaving.add("Return")));
  const holder = launch(graph, "Hold", (task) => [lock(task, "a", frames(task, 99))]);
  graph.on(
    "OnStart",
    graph.add("ForLoop", { count: 5 }).exit("body", lock(graph, "a", graph.add("Break"))),
    frames(graph, 99),
  );
  graph.on("OnStart", graph.add("Call", { of: "Leave" }), frames(graph, 99));
  graph.on("OnStart", holder, frames(graph, 4), graph.add("TerminateTask", { task: holder.out("task") }));
  graph.on("OnStart", lock(graph, "a", stamp(graph, "free")));
  expect(await printsOf(graph)).toEqual(["free@4"]);
});

test("a task that is ended just as it is handed the mutex passes it on", async () => {
  const graph = withMutexes();
  const waiter = launch(graph, "Wait", (task) => [lock(task, "a", stamp(task, "never"))]);
  graph.on(
    "OnStart",
    lock(graph, "a", waiter, frames(graph, 2)),
    graph.add("TerminateTask", { task: waiter.out("task") }),
  );
  graph.on("OnStart", lock(graph, "a", stamp(graph, "next")));
  expect(await printsOf(graph)).toEqual(["next@2"]);
});

test("a task that terminates itself stops there, and wakes those that wait for it", async () => {
  const graph = withMutexes();
  const task = launch(graph, "Stop", (own) => [
    frames(own, 1),
    own.add("TerminateTask", { task: own.get("task") }),
    stamp(own, "never"),
  ]);
  graph.on(
    "OnStart",
    task,
    graph.set("task", task.out("task")),
    graph.add("WaitForTask", { task: task.out("task") }),
    stamp(graph, "joined"),
  );
  expect(await printsOf(graph)).toEqual(["joined@1"]);
});

test("a task that never waits is over at once", async () => {
  const graph = withMutexes();
  const task = launch(graph, "Quick", (own) => [stamp(own, "ran")]);
  graph.on("OnStart", task, graph.add("WaitForTask", { task: task.out("task") }), stamp(graph, "joined"));
  expect(await printsOf(graph)).toEqual(["ran@0", "joined@0"]);
});

test("a deadlock of two mutexes names all four nodes", async () => {
  const graph = withMutexes();
  graph.on("OnStart", lock(graph, "a", frames(graph, 1), lock(graph, "b", graph.print(1))));
  graph.on("OnStart", lock(graph, "b", frames(graph, 1), lock(graph, "a", graph.print(2))));
  await expect(printsOf(graph)).rejects.toThrow(
    "lock3 (Lock) failed in frame 1: deadlock, since none of these can go on: " +
      "lock3 (Lock) waits for the mutex held at lock2 (Lock); lock1 (Lock) waits for the mutex held at lock4 (Lock)",
  );
});

test("so is waiting, with a mutex held, for a task that needs it", async () => {
  const graph = withMutexes();
  const task = launch(graph, "Needy", (own) => [lock(own, "a", own.print(1))]);
  graph.on("OnStart", lock(graph, "a", task, graph.add("WaitForTask", { task: task.out("task") })));
  await expect(printsOf(graph)).rejects.toThrow(
    /deadlock.*waitForTask1 .* the task Needy; lock1 \(Lock\) in function Needy waits/,
  );
});
