package org.flowtime.server.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.flowtime.server.capacity.Capacity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YieldingOutputTest {
    private final Capacity capacity = mock(Capacity.class);
    private final ByteArrayOutputStream slowClient = new ByteArrayOutputStream() {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            LockSupport.parkNanos(1_000_000);
            super.write(bytes, offset, length);
        }
    };
    private final OutputStream download = new YieldingOutput(slowClient, capacity, Duration.ZERO);

    @ParameterizedTest
    @CsvSource({"false, 600", "true, 2"})
    void aSlowDownloadGoesOnWhileItKeepsNobodyFromMuchMemory(boolean othersWait, int megabytes) throws IOException {
        when(capacity.othersWaitForMemory()).thenReturn(othersWait);
        when(capacity.megabytesHeld()).thenReturn(megabytes);

        download.write(new byte[3]);

        assertThat(slowClient.size()).isEqualTo(3);
    }

    @Test
    void otherwiseItIsCutOff() {
        when(capacity.othersWaitForMemory()).thenReturn(true);
        when(capacity.megabytesHeld()).thenReturn(600);

        assertThatThrownBy(() -> download.write(new byte[3])).hasMessageContaining("cut off");
    }
}
