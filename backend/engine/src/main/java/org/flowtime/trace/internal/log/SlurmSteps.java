package org.flowtime.trace.internal.log;

import static org.flowtime.model.InvalidInputException.quote;

import java.util.Set;
import java.util.stream.Stream;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.row.FlawedRow;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;

/** Tells the steps in sacct's output from its jobs, even where their ids are cut short or left out. */
final class SlurmSteps {
    private static final Set<String> STEP_NAMES = Set.of("batch", "extern", "interactive");
    private static final Set<String> UNFINISHED = Set.of("RUNNING", "SUSPENDED");
    private static final String AGAIN = " Run sacct again with --allocations --parsable2.";

    private final Table table;
    private final int id;
    private final int name;
    private final int state;
    /** A column that sacct leaves blank for steps. */
    private final int ofJobsOnly;

    private final int[] times;
    private String lastJob = "";

    SlurmSteps(Table table, int id, boolean certain) {
        this.table = table;
        this.id = id;
        this.name = column("JobName");
        this.state = column("State");
        this.ofJobsOnly = Stream.of("Partition", "Timelimit", "TimelimitRaw", "User")
                .mapToInt(this::column)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
        this.times = Stream.of("Submit", "Start", "End", "Elapsed", "ElapsedRaw", "Timelimit")
                .mapToInt(this::column)
                .filter(column -> column >= 0)
                .toArray();
        if (id < 0 && certain && table.hasHeader) {
            table.notes.add(
                    "Without the column JobID, the steps of a job cannot all be told from jobs. Unless sacct was run with --allocations, run it again with that.");
        }
    }

    private int column(String wanted) {
        return ColumnNames.matching(table.columns, wanted).stream().findFirst().orElse(-1);
    }

    private static String cell(Row row, int column) {
        return column < 0 ? "" : row.cell(column).strip();
    }

    private static boolean isCutShort(String cell) {
        return cell.endsWith("+") && Character.isDigit(cell.charAt(0));
    }

    Row marked(Row row) {
        if (row.flaw() != null || row.usedWidth() == 0) {
            return row;
        }
        if (isStep(row)) {
            return new FlawedRow(row, "a step of a job");
        }
        for (int column : times) {
            if (isCutShort(cell(row, column))) {
                table.notes.add("sacct has cut long values in " + quote(table.label(column))
                        + " short with a +, so they are lost." + AGAIN);
            }
        }
        if (UNFINISHED.contains(cell(row, state))) {
            table.notes.add(
                    "Some jobs were still running, and have their time so far as their size. To keep only one state, add where=State=COMPLETED.");
        }
        return row;
    }

    private boolean isStep(Row row) {
        String job = cell(row, id);
        if (job.indexOf('.') >= 0) {
            return true;
        }
        if (id >= 0 && !isCutShort(job)) {
            lastJob = job;
            return false;
        }
        if (ofJobsOnly >= 0 && id >= 0) {
            return cell(row, ofJobsOnly).isEmpty();
        }
        if (STEP_NAMES.contains(cell(row, name))) {
            return ofJobsOnly < 0 || cell(row, ofJobsOnly).isEmpty();
        }
        if (id < 0) {
            return false;
        }
        // A step follows its job, and starts with that job's id.
        table.notes.add(
                "sacct has cut some ids short with a +. Those that start like the id above were taken for its steps, and the others for jobs."
                        + AGAIN);
        return lastJob.startsWith(job.substring(0, job.length() - 1));
    }
}
