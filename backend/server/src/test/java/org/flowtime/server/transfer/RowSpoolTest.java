package org.flowtime.server.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.model.Rational;
import org.junit.jupiter.api.Test;

class RowSpoolTest {
    @Test
    void everyKindOfCellComesBackTheSame() throws IOException {
        Object[][] rows = {
            {"=Müller, \"Jr.\" 作业", -0.1, Rational.parse("-22/7")},
            {"", null, Rational.parse("1e-90")},
            {"x".repeat(20_000), Double.MIN_VALUE, Rational.ZERO}
        };

        try (RowSpool spool = new RowSpool()) {
            spool.fill(new Downloads.Table(List.of("a", "b", "c"), rows.length, row -> rows[row]));
            Downloads.Table again = spool.replay();

            assertThat(IntStream.range(0, again.rowCount())
                            .mapToObj(again.rows())
                            .toArray(Object[][]::new))
                    .isDeepEqualTo(rows);
        }
    }
}
