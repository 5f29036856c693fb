package org.flowtime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
    private final Random random = new Random(3);

    private BigInteger anyInteger() {
        int[] bits = {3, 20, 31, 53, 61, 62, 63, 64, 130, 900};
        return new BigInteger(bits[random.nextInt(bits.length)], random).add(BigInteger.ONE);
    }

    private static Rational of(BigFraction value) {
        return Rational.parse(value.getNumerator() + "/" + value.getDenominator());
    }

    @Test
    void agreesWithALibraryOnBothSidesOfTheLongBoundary() {
        for (int round = 0; round < 5000; round++) {
            BigInteger shared = anyInteger();
            BigFraction a = BigFraction.of(
                    anyInteger().multiply(BigInteger.valueOf(random.nextInt(3) - 1)),
                    round % 2 == 0 ? shared : anyInteger().multiply(shared));
            BigFraction b = BigFraction.of(anyInteger(), round % 3 == 0 ? shared : anyInteger());
            assertThat(of(a).add(of(b))).isEqualTo(of(a.add(b)));
            assertThat(of(a).subtract(of(b))).isEqualTo(of(a.subtract(b)));
            assertThat(of(a).multiply(of(b))).isEqualTo(of(a.multiply(b)));
            assertThat(of(a).divide(of(b).negate())).isEqualTo(of(a.divide(b.negate())));
            assertThat(Integer.signum(of(a).compareTo(of(b))))
                    .isEqualTo(a.subtract(b).signum());
            assertThat(of(b).denominator()).isEqualTo(b.getDenominator());
            assertThat(of(b).doubleValue())
                    .isEqualTo(b.bigDecimalValue(1000, RoundingMode.HALF_EVEN).doubleValue());
        }
    }

    @Test
    void takesDoublesExactly() {
        assertThat(Rational.exactly(0.1))
                .isEqualTo(Rational.of(new BigDecimal(Double.valueOf(0.1).doubleValue())));
        assertThat(Rational.exactly(-3e200).doubleValue()).isEqualTo(-3e200);
        assertThat(Rational.exactly(Double.MIN_VALUE)).isEqualTo(Rational.of(2).pow(-1074));
    }

    @ParameterizedTest
    @CsvSource({"7/2,3,4,1", "-7/2,-4,-3,", "4,4,4,2", "1/4,0,1,-2", "1/5,0,1,-3"})
    void rounds(String text, long floor, long ceiling, Integer log) {
        Rational value = Rational.parse(text);
        assertThat(List.of(value.floor().longValue(), value.ceiling().longValue()))
                .containsExactly(floor, ceiling);
        assertThat(value.signum() > 0 ? Integer.valueOf(value.floorLog2()) : null)
                .isEqualTo(log);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "abc", "1/0", "1e101", "1e-101", "1e99999999999999", "NaN", "Infinity", "0x10", "1/2/3", "١٢"
            })
    void refusesTextThatIsNoNumberOrPastTheLimits(String text) {
        assertThatThrownBy(() -> NumberText.parse("size", text, Limits.DEFAULT))
                .isInstanceOf(InvalidInputException.class);
    }
}
