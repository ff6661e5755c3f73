cmake_minimum_required(VERSION 3.21)
project(both_jobs LANGUAGES CXX)

find_package(lowvar REQUIRED)
add_executable(both_jobs both_jobs.cpp)
target_link_libraries(both_jobs PRIVATE lowvar::lowvar)
