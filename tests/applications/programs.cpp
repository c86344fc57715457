// The three commands as a user runs them: on the samples, on the same files saved in other ways, and on bad input.
// The arguments are the paths of perfect-clique, submodular-flow and matroid-membership.
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <memory>
#include <string>
#include <vector>

#include "common/text.hpp"
#include "support/test.hpp"

namespace {

enum Command { clique = 1, flow = 2, membership = 3 };

struct Outcome {
    int status = -1;
    std::string output;
    std::string errors;
};

struct Close {
    void operator()(std::FILE *file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, Close>;

std::string content_of(const File &file) {
    std::rewind(file.get());
    std::string text;
    for (int c = 0; (c = std::fgetc(file.get())) != EOF;) text += static_cast<char>(c);
    return text;
}

Outcome run(void **paths, Command command, std::vector<std::string> arguments, const std::string &input = "") {
    const File streams[] = {File(std::tmpfile()), File(std::tmpfile()), File(std::tmpfile())};
    assert_true(streams[0] && streams[1] && streams[2]);
    assert_int_equal(std::fwrite(input.data(), 1, input.size(), streams[0].get()), input.size());
    std::rewind(streams[0].get());

    std::vector<char *> argv = {static_cast<char **>(*paths)[command]};
    for (std::string &argument : arguments) argv.push_back(argument.data());
    argv.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; ++i) posix_spawn_file_actions_adddup2(&actions, fileno(streams[i].get()), i);
    pid_t child = 0;
    assert_int_equal(posix_spawn(&child, argv[0], &actions, nullptr, argv.data(), environ), 0);
    posix_spawn_file_actions_destroy(&actions);
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFEXITED(status));
    return {WEXITSTATUS(status), content_of(streams[1]), content_of(streams[2])};
}

void assert_holds(const std::string &text, const std::string &part) {
    if (text.find(part) == std::string::npos) assert_string_equal(text.c_str(), part.c_str());
}

struct Sample {
    Command command;
    const char *file;
    const char *answer;

    std::string path() const {
        const char *root = std::getenv("DIOPH_SOURCE_DIR");
        return std::string(root != nullptr ? root : ".") + "/docs/examples/applications/samples/" + file;
    }
};

constexpr Sample samples[] = {
    {clique, "meetings.clq", "heaviest clique: {5, 6, 7}\n"},
    {clique, "pentagon.clq", "the graph is not perfect"},
    {flow, "shipping.min", "minimum cost: 70000000000000000000000000000207/14\n"},
    {flow, "forests.txt", "heaviest common independent set: {1, 3, 4}\n"},
    {membership, "inside.txt", "the point is in the polytope\n"},
    {membership, "outside.txt", "the set {1, 2, 3} has rank 2, but"},
};

void the_samples_get_their_answers(void **paths) {
    for (const Sample &sample : samples) {
        for (const Outcome &outcome : {run(paths, sample.command, {sample.path()}),
                                       run(paths, sample.command, {"--no-compress", sample.path()})}) {
            assert_string_equal(outcome.errors.c_str(), "");
            assert_int_equal(outcome.status, 0);
            assert_holds(outcome.output, sample.answer);
            assert_holds(outcome.output, "certificate, checked");
        }
    }
}

std::string replaced(const std::string &text, char old, const std::string &with) {
    std::string result;
    for (const char c : text) result += c == old ? with : std::string(1, c);
    return result;
}

std::string as_utf16(const std::string &ascii, bool big_endian) {
    std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
    for (const char c : ascii) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
    return bytes;
}

void the_way_a_file_is_saved_changes_nothing(void **paths) {
    for (const Sample &sample : {samples[1], samples[2], samples[5]}) {
        const std::string text = applications::read_text(sample.path());
        const std::string expected = run(paths, sample.command, {sample.path()}).output;
        for (const std::string &variant :
             {"\xEF\xBB\xBF" + text, replaced(text, '\n', "\r\n"), replaced(text, '\n', "\r"),
              replaced(text, '\n', " \n\n\t"), replaced(text, ' ', "\xC2\xA0"), replaced(text, 'p', "P"),
              text.substr(0, text.size() - 1), "c caf\xE9\n# note\n" + text, as_utf16(text, false),
              as_utf16(text, true), as_utf16(text, false).substr(2)}) {
            const Outcome outcome = run(paths, sample.command, {"-"}, variant);
            assert_string_equal(outcome.output.c_str(), expected.c_str());
        }
    }
}

struct Case {
    Command command;
    std::string input;
    const char *expected;
};

void edge_cases_get_answers(void **paths) {
    const Case answered[] = {
        {clique, "p edge 0 0", "heaviest clique: {}\nweight: 0\n"},
        {clique, "p edge 2 1\nn 1 -1\nn 2 0\ne 1 2", "heaviest clique: {}\n"},
        {clique, "p col 3 1\ne 1 2\ne 2 1", "heaviest clique: {1, 2}\nweight: 2\n"},
        {clique, "p edge 3 2\ne 1 2\ne 2 1", "heaviest clique: {1, 2}\nweight: 2\n"},
        {flow, "p min 0 0", "minimum cost: 0\n"},
        {flow, "p min 2 2\na 1 2 0 2 -2\na 2 1 0 3 1", "minimum cost: -2\n  1 -> 2: 2\n  2 -> 1: 2\n"},
        {flow, "p min 2 1\nn 1 3\nn 2 -3\na 1 2 0 2 1", "{2} have a net outflow of at least -2, but a supply of -3"},
        {flow, "p intersection 0 linear 0 graphic 0", "independent set: {}\n"},
        {membership, "p member 0 linear 0", "  1 * {}\n"},
        {membership, "p member 1 linear 1\ne 1 -1e-50", "coordinate 1 is negative"},
        {membership, "p member 1 linear 1\ne 1 1e50", "the set {1} has rank 1"},
        {membership, "p member 1 graphic 1\ne 1 1 1e-50", "the set {1} has rank 0"},
    };
    for (const Case &test : answered) {
        const Outcome outcome = run(paths, test.command, {"-"}, test.input);
        assert_holds(outcome.output + outcome.errors, test.expected);
        assert_int_equal(outcome.status, 0);
    }
}

void assert_refused(const Outcome &outcome, const std::string &message) {
    assert_holds(outcome.errors, message);
    assert_int_equal(outcome.status, 2);
    assert_string_equal(outcome.output.c_str(), "");
}

void bad_input_is_refused_with_its_line(void **paths) {
    const Case refused[] = {
        {clique, "c nothing\n", "-: there is no problem line"},
        {clique, std::string("\x1F\x8B\x08\0\0", 5), "-:1: a zero byte: the file is not text"},
        {clique, "e 1 2\n", "-:1: expected 'p' for the problem line, not 'e'"},
        {clique, "c\r\n\r\np min 2 1\r\n", "-:3: expected 'edge' or 'col' for the format, not 'min'"},
        {clique, "p edge 99999999999999999999999 0", "-:1: the number of nodes must be an integer from 0 to 50"},
        {clique, "p edge 2 1\ne 0 1", "-:2: the node must be an integer from 1 to 2, not '0'"},
        {clique, "p edge 2 1\ne 1 1", "-:2: the edge joins node 1 to itself"},
        {clique, "p edge 2 1\ne 1 2 7", "-:2: '7' follows the last field"},
        {clique, "p edge 3 2\ne 1 2", "-:1: the problem line says 2 edges, but the file has 1"},
        {clique, "p edge 1 0\nn 1 2\nn 1 3", "-:3: node 1 already has a weight"},
        {clique, "p edge 1 0\nn 1 1/0", "-:2: bad weight"},
        {clique, "p edge 1 0\nn 1 1e99999999999", "-:2: bad weight"},
        {clique, "p edge 1 0\np edge 1 0", "-:2: expected 'n' or 'e' for the record, not 'p'"},
        {flow, "p min 2 1\na 1 2 0 5", "-:2: the line ends before the cost"},
        {flow, "p min 2 1\na 1 2 3 2 1", "-:2: the lower bound is above the upper bound"},
        {flow, "p min 2 1\na 1 2 0 2.5 1", "-:2: the upper bound must be an integer, not '2.5'"},
        {flow, "p min 2 1\na 1 2 0 2 nan", "-:2: bad cost"},
        {flow, "p min 2 0\nn 1 4", "-:1: the supplies must sum to 0, not '4'"},
        {flow, "p min 2 0\nn 1 4\nn 1 -4", "-:3: node 1 already has a supply"},
        {flow, "p min 2 0\na 1 2 0 1 1", "-:1: the problem line says 0 arcs, but the file has 1"},
        {flow, "p intersection 1 graphic 2", "-:1: the line ends before the kind of matroid"},
        {membership, "p member 1 uniform 2", "-:1: expected 'graphic' or 'linear' for the kind of matroid"},
        {membership, "p member 1 linear 2\ne 1 0", "-:2: the line ends before the coordinate"},
        {membership, "p member 1 linear 1\ne 1 0,5", "-:2: bad coordinate"},
        {membership, "p member 1 graphic 2\ne 1 \x1B[2J 1", "-:2: '?[2J' holds a control character"},
        {membership, "p member 1 linear 1\ne 1 0\ne 1 0", "-:3: there are more elements"},
        {membership, "p member 2 linear 1\ne 1 0", "-:1: the problem line says 2 elements, but the file has 1"},
    };
    for (const Case &test : refused) assert_refused(run(paths, test.command, {"-"}, test.input), test.expected);
}

void bad_arguments_are_refused(void **paths) {
    for (const Command command : {clique, flow, membership}) {
        assert_refused(run(paths, command, {}), "expected one file\nusage: ");
        assert_refused(run(paths, command, {"--fast", "-"}), "unknown option '--fast'");
        assert_refused(run(paths, command, {"no-such-file"}), "no-such-file: No such file");
        assert_refused(run(paths, command, {"."}), ".: Is a directory");
        const Sample &other = samples[command == clique ? 2 : 1];
        assert_refused(run(paths, command, {other.path()}), other.path() + ":2: expected ");
        assert_holds(run(paths, command, {"--help"}).output, "[--no-compress] FILE");
    }
}

} // namespace

int main(int argc, char **argv) {
    if (argc != 4) return EXIT_FAILURE;
    const CMUnitTest tests[] = {
        cmocka_unit_test_prestate(the_samples_get_their_answers, argv),
        cmocka_unit_test_prestate(the_way_a_file_is_saved_changes_nothing, argv),
        cmocka_unit_test_prestate(edge_cases_get_answers, argv),
        cmocka_unit_test_prestate(bad_input_is_refused_with_its_line, argv),
        cmocka_unit_test_prestate(bad_arguments_are_refused, argv),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
