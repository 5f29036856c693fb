package org.flowtime.policy.internal.rank.fast;

import java.util.List;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.internal.column.Grid;
import org.flowtime.policy.internal.rank.formula.Formula;
import org.flowtime.policy.internal.rank.formula.Node;
import org.flowtime.policy.internal.rank.formula.Variable;

/** How finely a formula's values on some jobs can differ. A quotient of two coarse columns is as fine as both together. */
final class RankGrid {
    private final Grid sizes;
    private final Grid predictions;
    private final Grid weights;
    private final Grid priorities;
    private double mostSteps;

    private RankGrid(Formula formula, Instance jobs) {
        sizes = Grid.of(jobs.sizes());
        predictions = read(formula, Variable.PREDICTION, jobs, JobAttribute.PREDICTION);
        priorities = read(formula, Variable.PRIORITY, jobs, JobAttribute.PRIORITY);
        weights = read(formula, Variable.WEIGHT, jobs, JobAttribute.WEIGHT).or(Grid.ONE);
        mostSteps = sizes.steps();
    }

    private static Grid read(Formula formula, Variable variable, Instance jobs, JobAttribute attribute) {
        return formula.variables().contains(variable) ? Grid.of(jobs.attribute(attribute)) : Grid.NONE;
    }

    /** The most {@link Grid#steps()} of any value that is worked out. Constants and options are left to the caller. */
    static double steps(Formula formula, Instance jobs) {
        RankGrid grids = new RankGrid(formula, jobs);
        formula.parts().forEach(grids::of);
        return grids.mostSteps;
    }

    private Grid of(Node node) {
        if (node instanceof Node.Call call) {
            return noted(of(call));
        }
        if (node instanceof Node.Read read) {
            return noted(of(read.variable()));
        }
        return node instanceof Node.Table ? sizes : Grid.NONE;
    }

    private Grid noted(Grid grid) {
        mostSteps = Math.max(mostSteps, grid.steps());
        return grid;
    }

    private Grid of(Variable variable) {
        return switch (variable) {
            case WEIGHT -> weights;
            case PRIORITY -> priorities;
            case PREDICTION -> predictions;
            case AGE, RELEASE, REVEALED_SIZE, SIZE, REMAINING -> sizes;
            case QUANTUM, ALPHA, SIGNALLED, WIDTH, WAIT, RANDOM -> Grid.NONE;
        };
    }

    private Grid of(Node.Call call) {
        List<Grid> given = call.arguments().stream().map(this::of).toList();
        Grid any = given.stream().reduce(Grid.NONE, Grid::or);
        return switch (call.operator()) {
            case ADD, SUBTRACT -> given.get(0).plus(given.get(1));
            case MULTIPLY -> given.get(0).times(given.get(1));
            case DIVIDE -> given.get(0).times(given.get(1).inverse());
            case IF, MIN, MAX, ABS, FLOOR -> any;
            case SQRT, EXP, LOG, POW -> any.steps() == 0 ? any : Grid.OFF;
            default -> {
                // A test or a level compares its arguments, and gives a small whole number.
                noted(any);
                yield Grid.NONE;
            }
        };
    }
}
