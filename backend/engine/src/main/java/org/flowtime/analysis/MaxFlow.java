package org.flowtime.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** Dinic's algorithm on rational capacities. Graph libraries' flows are doubles, and Theorem 3.10 is an equality. */
final class MaxFlow {
    private static final class Arc {
        final int to;

        final boolean isReverse;
        /** The arc in the other direction. The flow is kept as the reverse arc's room. */
        Arc twin = this;

        /** Null for no limit. */
        @Nullable
        Rational room;

        Arc(int to, @Nullable Rational capacity, boolean isReverse) {
            this.to = to;

            this.isReverse = isReverse;
            this.room = capacity;
        }

        boolean isOpen() {
            return room == null || room.signum() > 0;
        }

        Rational flow() {
            return isReverse ? Rational.ZERO : requireNonNull(twin.room);
        }

        void send(Rational amount) {
            room = room == null ? null : room.subtract(amount);
            twin.room = twin.room == null ? null : twin.room.add(amount);
        }
    }

    /** Flow along one path, known by its nodes between the source and the sink. */
    record PathFlow(List<Integer> nodes, Rational amount) {}

    private final List<List<Arc>> arcs = new ArrayList<>();
    private final int source;
    private final int sink;
    private final int[] level;
    private final int[] nextArc;

    /** A network on the nodes from 0 to {@code nodeCount} − 1, with a source and a sink of its own. */
    MaxFlow(int nodeCount) {
        source = nodeCount;
        sink = nodeCount + 1;
        level = new int[nodeCount + 2];
        nextArc = new int[nodeCount + 2];
        IntStream.range(0, nodeCount + 2).forEach(node -> arcs.add(new ArrayList<>()));
    }

    void supply(int node, Rational amount) {
        connect(source, node, amount);
    }

    void demand(int node, Rational amount) {
        connect(node, sink, amount);
    }

    /** A null capacity has no limit. */
    void connect(int from, int to, @Nullable Rational capacity) {
        Arc arc = new Arc(to, capacity, false);
        arc.twin = new Arc(from, Rational.ZERO, true);
        arc.twin.twin = arc;
        arcs.get(from).add(arc);
        arcs.get(to).add(arc.twin);
    }

    /** Finds a maximum flow, and returns its value. */
    Rational solve() {
        while (setLevels()) {
            Arrays.fill(nextArc, 0);
            for (Arc supply : arcs.get(source)) {
                supply.send(push(supply.to, requireNonNull(supply.room)));
            }
        }
        return arcs.get(source).stream().map(Arc::flow).reduce(Rational.ZERO, Rational::add);
    }

    private boolean setLevels() {
        Arrays.fill(level, -1);
        level[source] = 0;
        Deque<Integer> queue = new ArrayDeque<>(List.of(source));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            for (Arc arc : arcs.get(node)) {
                if (level[arc.to] < 0 && arc.isOpen()) {
                    level[arc.to] = level[node] + 1;
                    queue.add(arc.to);
                }
            }
        }
        return level[sink] >= 0;
    }

    /** Sends as much as it can of {@code offered} from a node to the sink, by rising levels, and returns that. */
    private Rational push(int node, Rational offered) {
        if (node == sink) {
            return offered;
        }
        Rational left = offered;
        List<Arc> out = arcs.get(node);
        while (left.signum() > 0 && nextArc[node] < out.size()) {
            Arc arc = out.get(nextArc[node]);
            if (level[arc.to] == level[node] + 1 && arc.isOpen()) {
                Rational sent = push(arc.to, arc.room == null ? left : left.min(arc.room));
                arc.send(sent);
                left = left.subtract(sent);
            }
            nextArc[node] += left.signum() > 0 ? 1 : 0;
        }
        return offered.subtract(left);
    }

    /** Takes the flow apart into paths, dropping its cycles. This uses the flow up. */
    List<PathFlow> decompose() {
        List<PathFlow> paths = new ArrayList<>();
        Arrays.fill(nextArc, 0);
        for (Arc supply : arcs.get(source)) {
            while (supply.flow().signum() > 0) {
                List<Arc> walk = new ArrayList<>(List.of(supply));
                Map<Integer, Integer> arcsUpTo = new HashMap<>();
                int node = supply.to;
                while (node != sink && arcsUpTo.putIfAbsent(node, walk.size()) == null) {
                    walk.add(arcWithFlow(node));
                    node = walk.get(walk.size() - 1).to;
                }
                List<Arc> taken = node == sink ? walk : walk.subList(requireNonNull(arcsUpTo.get(node)), walk.size());
                Rational amount =
                        taken.stream().map(Arc::flow).reduce(Rational::min).orElseThrow();
                taken.forEach(arc -> arc.twin.send(amount));
                if (node == sink) {
                    paths.add(new PathFlow(
                            walk.stream().skip(1).map(arc -> arc.twin.to).toList(), amount));
                }
            }
        }
        return paths;
    }

    private Arc arcWithFlow(int node) {
        while (arcs.get(node).get(nextArc[node]).flow().signum() == 0) {
            nextArc[node]++;
        }
        return arcs.get(node).get(nextArc[node]);
    }
}
