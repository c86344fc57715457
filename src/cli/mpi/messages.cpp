#include "cli/mpi/messages.hpp"

#include <mpi.h>

#include <algorithm>
#include <cstring>
#include <thread>

namespace dioph::cli::mpi {
namespace {

// The fields of each message, in order, for both directions.
void fields(Setup &m, auto &visit) { visit(m.task, m.format, m.listing, m.options, m.model_name, m.model_bytes); }
void fields(Part &m, auto &visit) { visit(m.allowance, m.seconds, m.search); }
void fields(Returned &m, auto &visit) { visit(m.stats, m.solutions, m.interrupted, m.listed, m.search); }
void fields(Failed &m, auto &visit) { visit(m.code, m.why); }

struct Packer {
    void operator()(const auto &...values) { (put(values), ...); }
    template <class T>
    void put(const T &value) {
        if constexpr (std::is_trivially_copyable_v<T>) {
            bytes.append(reinterpret_cast<const char *>(&value), sizeof value);
        } else {
            put(value.size());
            bytes.append(reinterpret_cast<const char *>(value.data()), value.size() * sizeof value[0]);
        }
    }

    std::string bytes;
};

struct Unpacker {
    void operator()(auto &...values) { (get(values), ...); }
    template <class T>
    void get(T &value) {
        if constexpr (std::is_trivially_copyable_v<T>) {
            copy_to(&value, sizeof value);
        } else {
            size_t size = 0;
            get(size);
            value.resize(size);
            copy_to(value.data(), size * sizeof value[0]);
        }
    }
    void copy_to(void *target, size_t size) {
        if (size > rest.size()) throw Failure(internal_fault, "a message is cut off: do all ranks run one release?");
        rest.remove_prefix(rest.copy(static_cast<char *>(target), size));
    }

    std::string_view rest;
};

std::optional<MPI_Status> probe() {
    MPI_Status status;
    // The first look may only set the transfer going.
    for (int look = 0, waiting = 0; look < 2; ++look) {
        MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &waiting, &status);
        if (waiting != 0) return status;
    }
    return std::nullopt;
}

Message take(const MPI_Status &status) {
    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    Message message{status.MPI_SOURCE, static_cast<Tag>(status.MPI_TAG), std::string(size, '\0')};
    MPI_Recv(message.bytes.data(), size, MPI_BYTE, status.MPI_SOURCE, status.MPI_TAG, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    return message;
}

} // namespace

void send(int rank, Tag tag, const std::string &bytes) {
    if (bytes.size() > std::numeric_limits<int>::max()) throw Failure(bad_input, "a message would be over 2 GB");
    MPI_Send(bytes.data(), static_cast<int>(bytes.size()), MPI_BYTE, rank, static_cast<int>(tag), MPI_COMM_WORLD);
}

void notify(int rank, Tag tag) {
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Isend(nullptr, 0, MPI_BYTE, rank, static_cast<int>(tag), MPI_COMM_WORLD, &request);
    MPI_Request_free(&request);
}

std::optional<Message> receive(double seconds) {
    constexpr double shortest_sleep = 20e-6, longest_sleep = 2e-3;
    const double end = MPI_Wtime() + seconds;
    for (double sleep = shortest_sleep;; sleep = std::min(2 * sleep, longest_sleep)) {
        if (const auto status = probe()) return take(*status);
        if (MPI_Wtime() >= end) return std::nullopt;
        std::this_thread::sleep_for(std::chrono::duration<double>(sleep));
    }
}

Message receive() {
    for (;;) {
        if (auto message = receive(60)) return std::move(*message);
    }
}

std::optional<Tag> receive_notice() {
    const auto status = probe();
    return status ? std::optional(take(*status).tag) : std::nullopt;
}

template <class Content>
std::string packed(Content content) {
    Packer packer;
    fields(content, packer);
    return std::move(packer.bytes);
}

template <class Content>
Content unpacked(std::string_view bytes) {
    Content content;
    Unpacker unpacker{bytes};
    fields(content, unpacker);
    return content;
}

template std::string packed(Setup);
template std::string packed(Part);
template std::string packed(Returned);
template std::string packed(Failed);
template Setup unpacked(std::string_view);
template Part unpacked(std::string_view);
template Returned unpacked(std::string_view);
template Failed unpacked(std::string_view);

} // namespace dioph::cli::mpi
