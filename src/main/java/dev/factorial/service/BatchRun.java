package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.Workspace;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Answers a batch. Its tables come first. Then threads share the parts whose questions are all light, and the others
 * follow one question at a time, each with the whole team and all the work memory.
 */
record BatchRun(BatchJob job, Calculator calculator, ModulusCache cache, Workspace workspace, int sieveReach) {
    AnswerLines answers() {
        for (FactoredModulus modulus : job.moduli().all()) {
            cache.lendTables(modulus);
            modulus.fillTables(workspace);
            cache.keep(modulus);
        }
        List<PackedQuestions> parts = job.parts();
        ByteBuffer[] texts = new ByteBuffer[parts.size()];
        Team team = workspace.team();
        team.forEach(texts.length, (alone, part) -> {
            if (parts.get(part).isLight()) {
                texts[part] = answers(parts.get(part), 0, alone);
            }
        });
        for (int part = 0; part < texts.length; part++) {
            if (!parts.get(part).isLight()) {
                texts[part] = answers(parts.get(part), job.price().workBytes(), team);
            }
        }
        return new AnswerLines(List.of(texts), job.count());
    }

    private ByteBuffer answers(PackedQuestions questions, long workBytes, Team team) {
        ByteBuffer text = ByteBuffer.allocate(questions.answerBytes());
        Allowance allowance = new Allowance(workBytes, job.price().threads(), sieveReach);
        Workspace own = new Workspace(team, workspace.products(), workspace.sieve());
        questions.forEach(question -> {
            team.checkCancelled();
            if (question instanceof Question.Remainder remainder) {
                RemainderPlanner planner = new RemainderPlanner(factored(remainder.m()), allowance, false);
                write(question.expression().modulo(planner).find(own), text);
            } else if (question instanceof Question.Exponent exponent) {
                write(question.expression().exponentOf(factored(exponent.b()).factoring()), text);
            } else {
                writeValue(new ValueJob(question.expression(), 10, Algorithm.AUTO), text, team);
            }
            text.put((byte) '\n');
        });
        return text;
    }

    private FactoredModulus factored(BigInteger number) {
        FactoredModulus kept = job.moduli().get(number);
        return kept != null ? kept : FactoredModulus.of(number);
    }

    private static void write(BigInteger number, ByteBuffer text) {
        String digits = number.bitLength() < Long.SIZE ? Long.toString(number.longValue()) : number.toString();
        text.put(digits.getBytes(StandardCharsets.US_ASCII));
    }

    private void writeValue(ValueJob value, ByteBuffer text, Team team) {
        Estimate estimate = Estimate.within(job.price().workBytes(), value, team.size());
        text.put(value.expression().sign().getBytes(StandardCharsets.US_ASCII));
        Team.Step step = (threads, index) -> {
            Digits digits = calculator.compute(value, estimate.room(), threads);
            int length = Math.toIntExact(digits.count());
            digits.render(0, length, text.array(), text.arrayOffset() + text.position());
            text.position(text.position() + length);
        };
        if (estimate.threads() == team.size()) {
            step.run(team, 0);
        } else {
            // A loop's step has a team of one.
            team.forEach(1, step);
        }
    }
}
