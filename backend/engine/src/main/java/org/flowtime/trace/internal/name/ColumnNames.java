package org.flowtime.trace.internal.name;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names that people give to columns, from those that settle a role to those that only hint at it. */
public final class ColumnNames {
    /** Taken without remark. The most telling name comes first. */
    private static final Map<Role, List<String>> USUAL = lists(Map.of(
            Role.RELEASE,
            "release releasetime releasedate released releasedat r rj arrival arrivaltime arrive arrived arrivedat arrivaltimestamp at submit submittime submitted submittedat submission submissiontime subtime timestamp",
            Role.SIZE,
            "size jobsize p pj duration runtime runningtime burst bursttime cpuburst cpubursttime bt processing processingtime proctime service servicetime executiontime exectime elapsed elapsedtime elapsedraw",
            Role.ID,
            "id jobid job jobnumber jobno pid processid process taskid task requestid name jobname",
            Role.PREDICTION,
            "prediction predicted predictedsize estimate estimatedsize estimatedruntime requestedtime timelimit",
            Role.START,
            "start starttime started startedat",
            Role.END,
            "end endtime ended endedat finish finishtime finished finishedat",
            Role.WIDTH,
            "width alloccpus ncpus numcpus cpus processors numprocessors nprocs numprocs procs cores ncores numcores slots requestednumberofresources gpus ngpus numgpus numgpu gpunum gpucount nodes nnodes numnodes nodenum nodecount",
            Role.WAIT,
            "wait waittime waitingtime waiting wt queuetime queuingtime queueingtime timeinqueue",
            Role.GAPS,
            "interarrival interarrivaltime interarrivals interarrivaltimes iat gap gaps arrivalgap"));

    /** What is left of a name that says the same at more length, such as job_arrival_ts. */
    private static final Map<Role, List<String>> CORES = lists(Map.of(
            Role.RELEASE,
            "release released arrival arrive arrived submit submitted submission",
            Role.SIZE,
            "duration run runtime running burst cpuburst processing service execution exec elapsed",
            Role.START,
            "start starting started starttime begin",
            Role.END,
            "end ending ended endtime stop finish finished completion completed",
            Role.WAIT,
            "wait waiting waited waitduration queuewait queuedelay queuingdelay queueingdelay queueduration queuedduration",
            Role.GAPS,
            "interarrival iat betweenarrivals betweenarrival sincelastarrival sincepreviousarrival"));

    private static final List<String> FILLERS =
            Words.list("job task process request req query call customer total actual time length in of the hh mm ss");
    private static final List<String> INSTANT_FILLERS = Words.list("ts timestamp date datetime at utc epoch unix");

    /** These often hold the role, and are taken with a note where nothing better is there. */
    private static final Map<Role, List<String>> LIKELY = lists(Map.of(
            Role.RELEASE,
            "time date datetime ts created createdat createtime creationtime creationtimestamp queued queuedat enqueued enqueuedat enqueuetime received receivedat timelocal timeiso8601",
            Role.SIZE,
            "requesttime reqtime apptime responsetime latency timetaken realtime wallclock wallclocktime took dur"));

    /** Parts of names that only put a column early among the choices. */
    private static final Map<Role, List<String>> HINTS = lists(Map.of(
            Role.RELEASE, "arriv submi releas creat queue receiv request stamp start date time",
            Role.SIZE, "dura runtime elaps servic wall laten exec burst cpu length work token time",
            Role.START, "start begin",
            Role.END, "end stop finish complet",
            Role.GAPS, "inter gap between",
            Role.DATE, "date day"));

    private ColumnNames() {}

    private static Map<Role, List<String>> lists(Map<Role, String> spaced) {
        return spaced.keySet().stream()
                .collect(Collectors.toMap(role -> role, role -> Words.list(requireNonNull(spaced.get(role)))));
    }

    /** The columns with a usual name for this role, the most telling name first. */
    public static List<Integer> usual(List<String> names, Role role) {
        List<String> usual = role.attribute() != null && !USUAL.containsKey(role)
                ? List.of(Words.normalised(role.key()))
                : USUAL.getOrDefault(role, List.of());
        List<Integer> ranks = names.stream()
                .map(name -> Math.max(usual.indexOf(Words.normalised(name)), usual.indexOf(Words.stem(name))))
                .toList();
        return IntStream.range(0, names.size())
                .filter(column -> ranks.get(column) >= 0)
                .boxed()
                .sorted(Comparator.comparing(ranks::get))
                .toList();
    }

    /** The columns whose name, or the last part of whose dotted path, is a usual one with words around it. */
    public static List<Integer> near(List<String> names, Role role) {
        List<String> cores = CORES.getOrDefault(role, List.of());
        return where(
                names,
                name -> Stream.of(name, lastPart(name), UnitNames.withoutJoinedUnit(name))
                        .anyMatch(part -> cores.contains(core(part, !role.equals(Role.SIZE)))
                                && !Words.stem(part).equals("run")));
    }

    public static List<Integer> likely(List<String> names, Role role) {
        List<String> likely = LIKELY.getOrDefault(role, List.of());
        return where(names, name -> likely.contains(Words.stem(name)) || likely.contains(Words.stem(lastPart(name))));
    }

    /** From 1 for a strong hint at the role, down to 0 for none. */
    public static double hint(String name, Role role) {
        List<String> hints = HINTS.getOrDefault(role, List.of());
        String plain = Words.normalised(name);
        return IntStream.range(0, hints.size())
                .filter(rank -> plain.contains(hints.get(rank)))
                .mapToDouble(rank -> 1 - (double) rank / hints.size())
                .findFirst()
                .orElse(0);
    }

    /** Whether the name is that of a point in time. */
    public static boolean isInstant(String name) {
        return endsIn(name, "ts timestamp at")
                || Stream.of(Role.RELEASE, Role.START, Role.END).anyMatch(role -> isNamed(name, role));
    }

    /** Whether the name is that of a length of time. */
    public static boolean isDuration(String name) {
        return Words.normalised(name).matches(".*(dur|turnaround|flowtime|sojourn).*|tat")
                || !likely(List.of(name), Role.SIZE).isEmpty()
                || Stream.of(Role.SIZE, Role.WAIT, Role.GAPS, Role.PREDICTION).anyMatch(role -> isNamed(name, role));
    }

    public static boolean isId(String name) {
        return endsIn(name, "id no number index") || isNamed(name, Role.ID);
    }

    public static boolean isNamed(String name, Role role) {
        return !usual(List.of(name), role).isEmpty()
                || !near(List.of(name), role).isEmpty();
    }

    private static boolean endsIn(String name, String endings) {
        List<String> words = Words.of(name);
        return !words.isEmpty() && Words.list(endings).contains(words.get(words.size() - 1));
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** The telling words of a name: Arrival Date and Arrival Time have the same. */
    public static String core(String name, boolean ofInstant) {
        return Words.of(Words.withoutRemark(name)).stream()
                .filter(word -> !FILLERS.contains(word) && UnitNames.ending(word) == null)
                .filter(word -> !(ofInstant && INSTANT_FILLERS.contains(word)))
                .collect(Collectors.joining());
    }

    /** The columns of exactly this name, or failing that, of this name in another case or spelling. */
    public static List<Integer> matching(List<String> names, String wanted) {
        List<Integer> exact = where(names, wanted::equals);
        String plain = Words.normalised(wanted);
        return !exact.isEmpty() || plain.isEmpty()
                ? exact
                : where(names, name -> Words.normalised(name).equals(plain));
    }

    public static List<Integer> byNameOrPosition(List<String> names, String wanted) {
        List<Integer> named = matching(names, wanted);
        int position = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
        return (named.isEmpty() || !names.contains(wanted)) && position >= 1 && position <= names.size()
                ? List.of(position - 1)
                : named;
    }

    private static List<Integer> where(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .boxed()
                .toList();
    }
}
