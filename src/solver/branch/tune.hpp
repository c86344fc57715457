#pragma once
#ifdef TUNING
#include <cstdlib>
#define TUNE(name, usual)                                                                     \
    ([] {                                                                                     \
        static const double v = std::getenv(#name) ? std::atof(std::getenv(#name)) : (usual); \
        return v;                                                                             \
    }())
#else
#define TUNE(name, usual) (usual)
#endif
