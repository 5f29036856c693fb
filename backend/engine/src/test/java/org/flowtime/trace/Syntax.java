package org.flowtime.trace;

import blue.strategic.parquet.ParquetWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import tools.jackson.databind.json.JsonMapper;

/** The kinds of file that can hold a table of text. */
enum Syntax {
    CSV,
    RULED,
    JSON_LIST,
    JSON_LINES,
    JSON_COLUMNS,
    WORKBOOK,
    PARQUET;

    byte[] write(Map<String, List<String>> columns, Path folder) throws IOException {
        List<String> names = List.copyOf(columns.keySet());
        List<Map<String, String>> rows = IntStream.range(
                        0, columns.get(names.get(0)).size())
                .<Map<String, String>>mapToObj(row -> names.stream()
                        .collect(Collectors.toMap(
                                name -> name,
                                name -> columns.get(name).get(row),
                                (one, other) -> one,
                                LinkedHashMap::new)))
                .toList();
        JsonMapper json = JsonMapper.shared();
        return switch (this) {
            case CSV ->
                lines(Stream.concat(Stream.of(names), rows.stream().map(Map::values))
                        .map(row -> String.join(",", row)));
            case RULED ->
                lines(Stream.concat(
                                Stream.of(names, Collections.nCopies(names.size(), "-".repeat(30))),
                                rows.stream().map(Map::values))
                        .map(row -> row.stream().map("%30s "::formatted).collect(Collectors.joining())));
            case JSON_LIST -> json.writeValueAsBytes(Map.of("data", Map.of("customers", rows)));
            case JSON_LINES -> lines(rows.stream().map(json::writeValueAsString));
            case JSON_COLUMNS -> json.writeValueAsBytes(columns);
            case WORKBOOK -> workbook(names, rows);
            case PARQUET -> parquet(names, rows, folder.resolve("written"));
        };
    }

    private static byte[] lines(Stream<String> lines) {
        return lines.collect(Collectors.joining("\n")).getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] workbook(List<String> names, List<Map<String, String>> rows) throws IOException {
        return TraceFiles.workbook(book -> {
            var sheet = book.newWorksheet("Jobs");
            for (int column = 0; column < names.size(); column++) {
                sheet.value(0, column, names.get(column));
                for (int row = 0; row < rows.size(); row++) {
                    sheet.value(row + 1, column, rows.get(row).get(names.get(column)));
                }
            }
        });
    }

    private static byte[] parquet(List<String> names, List<Map<String, String>> rows, Path path) throws IOException {
        List<Type> fields = names.stream()
                .<Type>map(name -> Types.required(PrimitiveTypeName.BINARY)
                        .as(LogicalTypeAnnotation.stringType())
                        .named(name))
                .toList();
        Files.deleteIfExists(path);
        try (ParquetWriter<Map<String, String>> writer = ParquetWriter.writeFile(
                new MessageType("jobs", fields), path.toFile(), (row, cells) -> row.forEach(cells::write))) {
            for (Map<String, String> row : rows) {
                writer.write(row);
            }
        }
        return Files.readAllBytes(path);
    }
}
