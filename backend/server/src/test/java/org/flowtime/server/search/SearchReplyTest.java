package org.flowtime.server.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.model.Limits;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.search.Finding;
import org.flowtime.server.Requests;
import org.flowtime.server.queue.Progress;
import org.junit.jupiter.api.Test;

class SearchReplyTest {
    private final SearchPlan plan = plan("{'alphas': [0.5, 0.75], 'jobCounts': [2, 30]}");

    private static SearchPlan plan(String request) {
        return new SearchPlanner(Requests.CHECKS, Requests.INPUTS, Limits.DEFAULT, Requests.settings(Map.of()))
                .plan(Requests.read(request, SearchRequest.class));
    }

    @Test
    void aNoteNamesEachSideThatReadsWhatASearchNeverVaries() {
        assertThat(plan("{'policy': 'priority', 'against': 'rank(size / weight)'}")
                        .warnings())
                .filteredOn(warning -> warning.is(WarningCode.MISSING_ATTRIBUTE))
                .map(warning -> warning.message().substring(0, warning.message().indexOf(',')))
                .containsExactly("rank(size / weight) reads each job's weight", "priority reads each job's priority");
        assertThat(plan.warnings()).map(Warning::code).containsExactly("estimate");
    }

    @Test
    void aFindingAboveItsGuaranteeLeadsTheNotes() {
        List<RestartResult.StoredJob> jobs =
                Collections.nCopies(2, new RestartResult.StoredJob("0", "1/8", null, null));
        Finding impossible = new RestartResult("5/2", "2", jobs).toFinding();

        SearchReply reply = SearchReply.of(plan, Progress.NEW, List.of(new SearchStore.Best(0, impossible, null)));

        assertThat(reply.findings()).singleElement().matches(FindingReply::aboveGuarantee);
        assertThat(reply.notes().get(0))
                .startsWith("ABOVE THE GUARANTEE: alpha-clairvoyant at alpha 1/2 on 2 jobs has the ratio 5/2");
    }

    @Test
    void theUnitsCoverEachRestartOnceAndEachTargetEarly() {
        List<Integer> runs =
                plan.units().keySet().stream().map(unit -> unit.first()).toList();

        assertThat(runs)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, plan.runCount()).boxed().toList());
        assertThat(runs.subList(0, 4)).map(plan::targetOf).containsExactly(0, 1, 2, 3);
    }
}
