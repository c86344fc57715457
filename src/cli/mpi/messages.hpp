// What rank 0, the coordinator, and the other ranks, the workers, say to each other.
//
// A worker gets the setup, and then one part at a time, which it answers with `returned` or `failed`. It may be
// recalled or halted meanwhile. All ranks run the same program, so numbers travel as they lie in memory.
#pragma once

#include <optional>

#include "cli/long_search.hpp"

namespace dioph::cli::mpi {

constexpr int coordinator = 0;

enum class Tag {
    setup,
    part,
    recall, // return the part as soon as that loses no work
    halt,   // return it now
    quit,
    returned,
    failed,
};

struct Message {
    int source;
    Tag tag;
    std::string bytes;
};

// Waits until the receiver takes it, so it is for a rank that is waiting.
void send(int rank, Tag tag, const std::string &bytes);
// A message with no content. It never waits.
void notify(int rank, Tag tag);
// Sleeps between looks, unlike MPI's own waiting, so an idle rank leaves its core to others.
std::optional<Message> receive(double seconds);
Message receive();
// The tag of a waiting message with no content. It allocates nothing, so a callback can use it.
std::optional<Tag> receive_notice();

struct Setup {
    int32_t task = 0, format = 0;
    bool listing = false;
    std::vector<int64_t> options; // by DIOPH_OPTION_ constant
    std::string model_name, model_bytes;
};

struct Part {
    Allowance allowance;
    double seconds = 0; // after which it is to come back, finished or not
    std::string search;
};

struct Returned {
    Stats stats;
    int64_t solutions = 0;
    bool interrupted = false;
    std::string listed; // the values of each solution, each ended by a zero byte
    std::string search;
};

struct Failed {
    ExitCode code = internal_fault;
    std::string why;
};

// For the four types above.
template <class Content>
std::string packed(Content content);
template <class Content>
Content unpacked(std::string_view bytes);

} // namespace dioph::cli::mpi
