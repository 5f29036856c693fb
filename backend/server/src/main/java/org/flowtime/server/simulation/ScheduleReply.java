package org.flowtime.server.simulation;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.flowtime.model.Figure;
import org.flowtime.model.Piece;
import org.flowtime.model.Window;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;

@Schema(name = "Schedule")
record ScheduleReply(
        List<PieceReply> items,

        @Schema(description = "Whether more pieces follow. Ask again from the last one's end.")
        boolean truncated) {

    /** A shared piece can name a million jobs, so the pieces alone do not bound the reply. */
    private static final int MOST_IDS = 200_000;

    @Schema(
            name = "Piece",
            description =
                    "A maximal stretch in which the same jobs share the machine in the same way, for the same reason. On the dispatcher a stretch has one piece for each reason, and these have the same start and end.")
    record PieceReply(
            double start,
            @Nullable String startExact,
            double end,
            @Nullable String endExact,
            List<String> jobs,

            @Schema(description = "The branch of the rule that chose them. /policies explains each.")
            String reason,

            @Schema(
                    description =
                            "Each job's share of a machine. Absent where the jobs split one machine equally. On the dispatcher it is 1, or 0 while a job pays a cost.")
            @Nullable
            List<Double> rates,

            @Nullable List<String> ratesExact,

            @Schema(
                    description =
                            "For a formula on one machine: the parts of the rank that won, as they were when the piece began.")
            @Nullable
            List<Double> rank,

            @Nullable List<String> rankExact,

            @Schema(description = "In a wide run: the machines that each job holds.") @Nullable
            List<Integer> widths) {

        static PieceReply of(Piece piece, Simulations.Opened opened) {
            return new PieceReply(
                    piece.start().value(),
                    Replies.exact(piece.start()),
                    piece.end().value(),
                    Replies.exact(piece.end()),
                    Replies.ids(piece.jobs(), opened.ids()),
                    piece.reason().name(),
                    values(piece.rates()),
                    exact(piece.rates()),
                    values(piece.rank()),
                    exact(piece.rank()),
                    opened.run().options().isWide()
                            ? piece.jobs().stream()
                                    .map(opened.run().instance()::width)
                                    .toList()
                            : null);
        }

        private static @Nullable List<Double> values(List<Figure> figures) {
            return figures.isEmpty()
                    ? null
                    : figures.stream().map(Figure::value).toList();
        }

        private static @Nullable List<String> exact(List<Figure> figures) {
            return figures.isEmpty() || figures.get(0).exact() == null
                    ? null
                    : figures.stream()
                            .map(figure -> String.valueOf(figure.exact()))
                            .toList();
        }
    }

    static ScheduleReply of(Simulations.Opened opened, boolean optimum, Window window, int mostPieces) {
        List<PieceReply> pieces = new ArrayList<>();
        AtomicLong ids = new AtomicLong();
        AtomicBoolean truncated = new AtomicBoolean();
        AtomicReference<@Nullable Figure> lastStart = new AtomicReference<>();
        boolean dispatched =
                (optimum ? opened.run().spec().baselineRun() : opened.run().spec()).usesDispatcher();
        stream(opened, optimum, window, piece -> {
            ids.addAndGet(piece.jobs().size());
            // The next page starts at this one's last end, so pieces that share their span must stay together.
            boolean sharesSpan = dispatched && piece.start().equals(lastStart.getAndSet(piece.start()));
            truncated.set(!sharesSpan && (pieces.size() >= mostPieces || (ids.get() > MOST_IDS && !pieces.isEmpty())));
            return !truncated.get() && pieces.add(PieceReply.of(piece, opened));
        });
        return new ScheduleReply(pieces, truncated.get());
    }

    static void stream(Simulations.Opened opened, boolean optimum, Window window, Predicate<Piece> consumer) {
        if (optimum) {
            opened.run().optimalSchedule(window, consumer);
        } else {
            opened.run().schedule(window, consumer);
        }
    }
}
