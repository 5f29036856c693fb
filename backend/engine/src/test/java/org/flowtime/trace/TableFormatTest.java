package org.flowtime.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import org.flowtime.model.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormatTest extends TraceFiles {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "release,size\n0,1250.5\n3,2\n",
                "0,1250.5\n3,2",
                "0 1250.5\n  3\t2\n",
                "0;1250,5\n3;2",
                "0,\"1,250.5\"\n3,2",
                "My jobs\n\n0,1250.5\n3,2",
                "SIZE , Release \r\n1250.5 , 0\r\n2,3\r\n",
                "r\tp\r0\t1250.5\r3\t2",
                "Arrival Time;Burst Time\n0;1.250,5\n3;2\n;\n",
                "submit_time;runtime\n0;1\u00a0250,5\n3;2",
                "sep=;\narrival;duration\n0;1'250.5\n3;2",
                "Report for 2024,,\nExported,2024-01-05,\n\nid,timestamp,processing time\na,0,1250.5\n   \nb,3,2\n,,",
                "\"release\", \"size\"\n\"0\", \"1250.5\"\n\"3\", \"2\"",
                "# release size\n0 1250.5\n# a remark on it\n3 2",
                "job  arrival time  burst time\nP 1  0             1250.5\nP 2  3             2",
                "|release|size|\n|0|1250.5|\n|3|2|",
                "release,size,\n0,1.2505e3,\n3,2.0,",
                "release,size\n0,2501/2\n３,00:02",
                "release,size\n0,20:50.5\n00:00:03,0-00:00:02",
                "release (s),size [ms]\n0,1250500\n3,2000",
                "arrival,start,end\n0,1,1251.5\n3,5,7",
                "job,release,size\na,0,1250.5\nb,3,2\nTotal,3,1252.5\nAverage,1.5,626.25",
            })
    void oneInstanceInManySpellings(String text) throws IOException {
        assertThat(jobs(read(text))).isEqualTo("0,1250.5 3,2");
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            assertThat(jobs(read(gzip(("\ufeff" + text).getBytes(charset)))))
                    .as(charset)
                    .isEqualTo("0,1250.5 3,2");
        }
        assertThat(jobs(read(text.getBytes(StandardCharsets.UTF_16LE)))).isEqualTo("0,1250.5 3,2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-03-04T10:00:00|1709546400",
                "2024-03-04 10:00:00.1234567890123Z|1709546400.1234567890123",
                "2024-03-04 15:30+05:30|1709546400",
                "2024/3/4 5:00:00 -0500|1709546400",
                "04.03.2024 10:00|1709546400",
                "4 Mar 2024 10:00:00|1709546400",
                "March 4, 2024 12:00 AM|1709510400",
                "3/14/24 1:00 PM|1710421200",
                "1969-12-31T23:59:59.5|-0.5",
                "2024-03-04|1709510400"
            })
    void readsDatesExactly(String cell, String seconds) {
        assertThat(jobs(read("release;size\n" + cell + ";1"))).isEqualTo(seconds + ",1");
    }

    @Test
    void theWholeColumnSettlesASpelling() {
        String late = "1;7\n".repeat(100);
        assertThat(jobs(read("r;p\n0;1,250\n" + late + "1;0,5"))).startsWith("0,1.25 ");
        assertThat(jobs(read("r;p\n0;1,250\n" + late + "1;0.5"))).startsWith("0,1250 ");
        assertThat(jobs(read("r;p\n0;1.250\n" + late + "1;1.000.000"))).startsWith("0,1250 ");
        assertThat(jobs(read("r;p\n0,5;1,250"))).isEqualTo("0.5,1.25");
        assertThat(jobs(read("r,p\n0,1.250"))).isEqualTo("0,1.25");
        assertThat(jobs(read("r,p\n02/01/1970,1\n01/13/1970,1"))).isEqualTo("2678400,1 1036800,1");
        assertThat(jobs(read("r,p\n02/01/1970,1\n13/01/1970,1"))).isEqualTo("86400,1 1036800,1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "r;p~0;1,250|decimal|decimal=comma|0,1.25",
                "r;p~0;1.250|decimal|decimal=comma|0,1250",
                "r,p~0,\"1,250\"|decimal|decimal=point|0,1250",
                "r,p~02/01/1970,1|dateOrder|dateOrder=dmy|86400,1",
                "arrival,size,duration~0,1,2|size|size=Duration|0,2",
                "r,p,p~0,1,2|size|size=3|0,2",
                "a,b~0,1|release|release=a&size=b|0,1",
                "7,0,1|release|release=2&size=3|0,1",
                "when,from,to~0,1,4|release|release=when&start=from&end=to|0,3"
            })
    void whatStaysAmbiguousNamesTheOptionThatSettlesIt(String text, String option, String query, String jobs) {
        UnreadableTraceException refusal = refusal(text.replace('~', '\n'), "");
        assertThat(refusal.field()).isEqualTo(option);
        assertThat(refusal.getMessage()).contains(option);
        assertThat(refusal.layout().rows()).hasSize(1);
        assertThat(jobs(read(text.replace('~', '\n'), query))).isEqualTo(jobs);
    }

    @Test
    void accountsForEveryRow() {
        Trace trace =
                read("id,release,size\na,0,1\nb,1,0\n\nc,1,-2\nd,,1\ne,1,n/a\nf,1,about 3\ng,1,2,5\na,-4,1\nh,1,0");
        assertThat(jobs(trace)).isEqualTo("0,1 -4,1");
        assertThat(ids(trace)).containsExactly("a", "a#2");
        assertThat(skipped(trace))
                .containsExactly(
                        "size is zero [3, 11]",
                        "size is negative [5]",
                        "release is missing [6]",
                        "size is missing [7]",
                        "size is not a number or a time [8]",
                        "wrong number of cells [9]");
        assertThat(skipped(read("0,x\n1\n1,2\n2,3")))
                .containsExactly("size is not a number or a time [1]", "size is missing [2]");
    }

    @Test
    void readsAWesternCodePageAndAsksAboutOthers() throws IOException {
        Trace western = read("id,r,p\nGröße,0,1".getBytes("windows-1252"));
        assertThat(ids(western)).containsExactly("Größe");
        assertThat(western.notes()).anyMatch(note -> note.contains("windows-1252"));
        byte[] cyrillic = "id,r,p\nЗадача,0,1".getBytes("windows-1251");
        assertThatThrownBy(() -> read(cyrillic)).hasMessageContaining("encoding=");
        assertThat(ids(read(cyrillic, "encoding=windows-1251", Limits.DEFAULT))).containsExactly("Задача");
    }

    @Test
    void refusesWhatItCannotReadSafely() {
        assertThat(refusal("r,p\n0,1\n\"1,2\n3,4", "")).hasMessageContaining("quote");
        assertThat(refusal("r,p\n2024-01-01,1\n5,1", ""))
                .hasMessageContaining("line 2")
                .hasMessageContaining("line 3");
        assertThat(refusal("r,p\n0,0", "")).hasMessageContaining("size is zero");
        assertThat(refusal("r,p\n", "")).hasMessageContaining("no data rows");
        assertThat(refusal("r,p\n0,1", "size=q")).hasMessageContaining("no column \"q\"");
    }

    @Test
    void readsAWorkbookAsItsAuthorSawIt() throws IOException {
        byte[] book = workbook(sheets -> {
            sheets.newWorksheet("Read me").value(0, 0, "Jobs of March");
            var sheet = sheets.newWorksheet("Jobs");
            sheet.value(0, 0, "A title");
            sheet.value(2, 1, "Submitted");
            sheet.value(2, 2, "Run time");
            sheet.value(3, 1, LocalDateTime.of(2024, 3, 4, 10, 0, 7));
            sheet.value(3, 2, new BigDecimal("0.10000000000000001"));
            sheet.value(4, 1, LocalDateTime.of(2024, 3, 4, 10, 1, 0));
            sheet.value(4, 2, 90 / 86_400.0);
            sheet.value(5, 1, "2024-03-04 10:02");
            sheet.value(5, 2, "2,5");
            sheet.value(6, 1, "2024-03-04 10:02");
            sheet.value(6, 2, 1.125);
            sheet.range(3, 1, 4, 1).style().format("dd/mm/yyyy hh:mm:ss").set();
            sheet.style(4, 2).format("[h]:mm:ss").set();
        });
        assertThat(jobs(read(book)))
                .isEqualTo(jobs(read(gzip(book))))
                .isEqualTo("1709546407,0.1 1709546460,90 1709546520,2.5 1709546520,1.125");
    }

    @Test
    void asksWhichSheet() throws IOException {
        byte[] book = workbook(sheets -> List.of("May", "June").forEach(name -> {
            var sheet = sheets.newWorksheet(name);
            sheet.value(0, 0, 0);
            sheet.value(0, 1, name.length());
        }));
        assertThatThrownBy(() -> read(book)).hasMessageContaining("May, June");
        assertThat(jobs(read(book, "sheet=June", Limits.DEFAULT))).isEqualTo("0,4");
    }
}
