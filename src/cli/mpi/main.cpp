// dioph-mpi: `dioph solve` on the ranks of an MPI job. Only rank 0 reads the arguments and the files, and prints.
#include <mpi.h>

#include "cli/command.hpp"
#include "cli/mpi/messages.hpp"
#include "cli/mpi/ranks.hpp"
#include "cli/output.hpp"

using namespace dioph::cli;

namespace {

int world_size() {
    int size = 0;
    MPI_Comm_size(MPI_COMM_WORLD, &size);
    return size;
}

// All ranks call this together.
int workers_on_this_machine(bool is_worker) {
    MPI_Comm machine = MPI_COMM_NULL;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    int workers = is_worker ? 1 : 0;
    MPI_Allreduce(MPI_IN_PLACE, &workers, 1, MPI_INT, MPI_SUM, machine);
    MPI_Comm_free(&machine);
    return workers;
}

Action solve_on_ranks(Options &options, Session &session) {
    return declare_solve(options, session, [](const SearchOrder &order) {
        return world_size() == 1 ? search_here(order) : mpi::coordinate(order, world_size() - 1);
    });
}

ExitCode run_rank(int argc, char **argv) {
    int rank = 0;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    const int workers_here = workers_on_this_machine(rank != mpi::coordinator);
    if (rank != mpi::coordinator) {
        mpi::work(workers_here == 1);
        return answered;
    }
    const Command solve{"solve", "Solve an LP or MPS model exactly on all ranks", solve_on_ranks};
    const ExitCode code = run_program("dioph-mpi", {solve}, argc, argv);
    for (int worker = 1; worker < world_size(); ++worker) mpi::send(worker, mpi::Tag::quit, "");
    return code;
}

} // namespace

int main(int argc, char **argv) {
    int thread_support = 0;
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &thread_support);
    try {
        const ExitCode code = run_rank(argc, argv);
        MPI_Finalize();
        return code;
    } catch (const std::exception &error) {
        // It could not even pass the failure on, so the other ranks would wait for ever.
        print_aside(error.what());
        MPI_Abort(MPI_COMM_WORLD, internal_fault);
        return internal_fault;
    }
}
