package skyroute.engine.label;

import static skyroute.engine.front.Weights.PAIR_SUMS;

import skyroute.engine.front.Sieve;
import skyroute.engine.front.Vectors;
import skyroute.engine.front.Weights;
import skyroute.engine.query.Effort;
import skyroute.engine.query.Problem;
import skyroute.format.IntView;
import skyroute.format.LabelRecord;

/**
 * The join for two costs. A probe finds a good answer from one pair of sets. The {@link Goal} then
 * turns what could still improve on it into caps on six weighted sums. Those sums add up along a
 * route, so the caps filter hubs, legs, leg entries and label entries alike.
 */
final class PairJoin implements Join {
  /** Halves are sifted on the way once they fill this many longs, which bounds their memory. */
  private static final int SIFT_AT = 1 << 16;

  private final Weights weights;
  private final Side source;
  private final Side target;
  private final Sieve sieve;
  private final Effort effort;
  private final Goal limitGoal;
  private final Goal scoreGoal;
  private final Goal skylineGoal;
  private final IntView stored = new IntView();
  private final long[] caps = new long[PAIR_SUMS];
  private final long[] room = new long[PAIR_SUMS];
  private final long[] legRoom = new long[PAIR_SUMS];
  private final long[] firstBounds = new long[PAIR_SUMS];
  private final long[] polygon = new long[PAIR_SUMS];
  private final long[][] halves = {new long[0], new long[0]};
  private int[] hubs = new int[0];
  private Goal goal;

  PairJoin(Workbench bench) {
    weights = bench.forest().weights();
    source = bench.source();
    target = bench.target();
    sieve = bench.sieve();
    effort = bench.effort();
    limitGoal = new LimitGoal(bench);
    scoreGoal = new ScoreGoal(bench);
    skylineGoal = new SkylineGoal(bench);
    goal = limitGoal;
  }

  @Override
  public void start(Problem problem) {
    if (problem.score() != null) {
      goal = scoreGoal;
    } else {
      goal = problem.wantsOneRoute() ? limitGoal : skylineGoal;
    }
    goal.start(problem);
  }

  @Override
  public void joinSets(int hub, long[] a, int aFrom, int aEnd, long[] b, int bFrom, int bEnd) {
    if (aFrom < aEnd && bFrom < bEnd) {
      goal.join(hub, a, aFrom, aEnd, b, bFrom, bEnd);
    }
  }

  @Override
  public void joinHubs(int hubCount, long[] bounds, long[] least) {
    int critical = goal.aim(least);
    if (!goal.cap(least, 0, caps)) {
      return;
    }
    int done = -1;
    for (int probe = 0, sum = critical; sum >= 0; sum = goal.nextProbe(++probe)) {
      int hub = bestHub(hubCount, bounds, sum);
      int firstEnd = probe(source, hub, sum);
      int secondEnd = probe(target, hub, sum);
      joinSets(hub, halves[0], 0, firstEnd, halves[1], 0, secondEnd);
      if (done < 0 && hasOneWay(source) && hasOneWay(target)) {
        effort.countHubJoined();
        done = hub;
      }
    }
    int count = listHubs(hubCount, bounds, least, critical, done);
    for (int i = 0; i < count; i++) {
      if (goal.cap(bounds, hubs[i] * PAIR_SUMS, caps)) {
        effort.countHubJoined();
        joinHub(hubs[i]);
      }
    }
  }

  /** Whether a probe reads all that the side has for a hub. */
  private static boolean hasOneWay(Side side) {
    return side.legCount() == 1 && side.end(0) == 2;
  }

  private static int bestHub(int hubCount, long[] bounds, int sum) {
    int best = 0;
    for (int hub = 1; hub < hubCount; hub++) {
      best = bounds[hub * PAIR_SUMS + sum] < bounds[best * PAIR_SUMS + sum] ? hub : best;
    }
    return best;
  }

  /** Fills a side's halves from the one leg entry that is best for a hub by a weighted sum. */
  private int probe(Side side, int hub, int sum) {
    int leg = 0;
    while (!side.reaches(leg, hub)
        || side.legBounds[leg * PAIR_SUMS + sum] + side.label(leg).bound(hub, sum)
            != side.hubBounds[hub * PAIR_SUMS + sum]) {
      leg++;
    }
    int at = side.from(leg);
    while (weights.apply(sum, side.entries, at) != side.legBounds[leg * PAIR_SUMS + sum]) {
      at += 2;
    }
    IntView set = side.label(leg).entries(hub, stored);
    long[] out = reserve(side, set.length());
    long dx = side.entries[at];
    long dy = side.entries[at + 1];
    for (int i = 0; i < set.length(); i += 2) {
      out[i] = dx + set.unsigned(i);
      out[i + 1] = dy + set.unsigned(i + 1);
    }
    effort.countLabels(set.length() / 2);
    return set.length();
  }

  /** Lists the hubs that are under the caps, best first by the critical sum. */
  private int listHubs(int hubCount, long[] bounds, long[] least, int critical, int done) {
    if (!goal.cap(least, 0, caps)) {
      return 0;
    }
    hubs = effort.fit(hubs, hubCount);
    int count = 0;
    for (int hub = 0; hub < hubCount; hub++) {
      int at = hub * PAIR_SUMS;
      if (Vectors.covers(bounds, at, caps, 0, PAIR_SUMS) && hub != done) {
        int place = count++;
        for (;
            place > 0 && bounds[hubs[place - 1] * PAIR_SUMS + critical] > bounds[at + critical];
            place--) {
          hubs[place] = hubs[place - 1];
        }
        hubs[place] = hub;
      }
    }
    return count;
  }

  /** The first halves that survive have a tighter polygon, which then filters the second halves. */
  private void joinHub(int hub) {
    int firstEnd = gather(source, hub, target.hubBounds, hub * PAIR_SUMS);
    if (firstEnd == 0) {
      return;
    }
    weights.bound(halves[0], 0, firstEnd, firstBounds, 0);
    Vectors.add(firstBounds, 0, target.hubBounds, hub * PAIR_SUMS, polygon);
    if (goal.cap(polygon, 0, caps)) {
      int secondEnd = gather(target, hub, firstBounds, 0);
      joinSets(hub, halves[0], 0, firstEnd, halves[1], 0, secondEnd);
    }
  }

  /** Fills a side's halves for a hub with those that stay under the caps, given the other side. */
  private int gather(Side side, int hub, long[] otherBounds, int otherAt) {
    for (int sum = 0; sum < PAIR_SUMS; sum++) {
      room[sum] = caps[sum] - otherBounds[otherAt + sum];
    }
    sieve.clear();
    int end = 0;
    int runs = 0;
    long siftAt = SIFT_AT;
    for (int leg = 0; leg < side.legCount(); leg++) {
      if (!side.reaches(leg, hub) || !hasRoom(side, leg, hub)) {
        continue;
      }
      IntView set = side.label(leg).entries(hub, stored);
      for (int at = side.from(leg); at < side.end(leg); at += 2) {
        if (isWithin(legRoom, side.entries[at], side.entries[at + 1])) {
          long[] out = reserve(side, end + set.length() + 2L);
          int from = end;
          end = addRun(set, side.entries[at], side.entries[at + 1], out, from);
          sieve.add(out, from, end);
          runs += end > from ? 1 : 0;
          if (end > siftAt) {
            end = sift(side, end);
            sieve.add(out, 0, end);
            siftAt = Math.max(siftAt, 4L * end);
          }
        }
      }
    }
    if (runs > 1) {
      return sift(side, end);
    }
    effort.countLabels(end / 2);
    return end;
  }

  /** Replaces a side's halves, which the sieve holds, with their skyline. */
  private int sift(Side side, int end) {
    effort.countLabels(end / 2);
    sieve.finish();
    System.arraycopy(sieve.result(), 0, halves[side.direction], 0, sieve.end());
    return sieve.end();
  }

  /** Works out the room that a leg's set for the hub leaves for the leg's own entries. */
  private boolean hasRoom(Side side, int leg, int hub) {
    LabelRecord label = side.label(leg);
    long signs = 0;
    for (int sum = 0; sum < PAIR_SUMS; sum++) {
      legRoom[sum] = room[sum] - label.bound(hub, sum);
      signs |= legRoom[sum] - side.legBounds[leg * PAIR_SUMS + sum];
    }
    return signs >= 0;
  }

  private boolean isWithin(long[] most, long x, long y) {
    return weights.slack(most, x, y) >= 0;
  }

  /** Writes every sum, but moves on only past those within the room: no branch to mispredict. */
  private int addRun(IntView set, long dx, long dy, long[] out, int from) {
    int end = from;
    for (int i = 0; i < set.length(); i += 2) {
      long x = dx + set.unsigned(i);
      long y = dy + set.unsigned(i + 1);
      if (x > room[0]) {
        break;
      }
      out[end] = x;
      out[end + 1] = y;
      end += 2 & ~(int) (weights.slack(room, x, y) >> 63);
    }
    effort.step(set.length() / 2);
    return end;
  }

  private long[] reserve(Side side, long length) {
    if (length > halves[side.direction].length) {
      halves[side.direction] = effort.fit(halves[side.direction], length);
    }
    return halves[side.direction];
  }
}
