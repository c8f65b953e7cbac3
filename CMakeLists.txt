cmake_minimum_required(VERSION 3.16)
cmake_policy(SET CMP0091 NEW)
set(CMAKE_OSX_DEPLOYMENT_TARGET 11.0 CACHE STRING "The oldest macOS to run on")
project(node_cspice LANGUAGES CXX)

set(TOOLKIT "${CMAKE_CURRENT_SOURCE_DIR}/cspice/toolkit" CACHE PATH "The staged CSPICE")
if(NOT EXISTS "${TOOLKIT}/include/SpiceUsr.h")
  message(FATAL_ERROR "CSPICE is not staged. Run \"npm run build\", which stages it first.")
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS "native/*.cpp")
add_library(node_cspice SHARED ${sources} ${CMAKE_JS_SRC})
set_target_properties(node_cspice PROPERTIES
  PREFIX "" SUFFIX ".node" CXX_STANDARD 17 CXX_STANDARD_REQUIRED ON
  CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(node_cspice PRIVATE native)
target_include_directories(node_cspice SYSTEM PRIVATE ${CMAKE_JS_INC} "${TOOLKIT}/include")
# Reading these is most of the time that each small file takes.
target_precompile_headers(node_cspice PRIVATE
  <algorithm> <filesystem> <functional> <map> <memory> <mutex> <optional> <string> <thread>
  <unordered_map> <unordered_set> <vector> <napi.h>)
# A worker that is being terminated cannot take an exception; that must not be fatal.
target_compile_definitions(node_cspice PRIVATE
  NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)

if(MSVC)
  # /EHs, not /EHsc: a fault is thrown through CSPICE's C frames.
  string(REPLACE "/EHsc" "/EHs" CMAKE_CXX_FLAGS "${CMAKE_CXX_FLAGS}")
  target_compile_options(node_cspice PRIVATE /W4 /utf-8 /bigobj)
  # With the system's C library, native/files/windows_files.cpp can define fopen.
  target_link_options(node_cspice PRIVATE /NODEFAULTLIB:libucrt.lib /DEFAULTLIB:ucrt.lib)
  if(CMAKE_JS_NODELIB_DEF AND CMAKE_JS_NODELIB_TARGET)
    execute_process(COMMAND ${CMAKE_AR} /def:${CMAKE_JS_NODELIB_DEF}
      /out:${CMAKE_JS_NODELIB_TARGET} ${CMAKE_STATIC_LINKER_FLAGS})
  endif()
else()
  target_compile_options(node_cspice PRIVATE -Wall -Wextra -Wpedantic -Wshadow)
  # Where a batch's loop falls in a cache line is worth a tenth of the smallest routines' time.
  target_compile_options(node_cspice PRIVATE -falign-loops=64)
  if(DEFINED ENV{NODE_CSPICE_WERROR})
    target_compile_options(node_cspice PRIVATE -Werror)
  endif()
endif()

if(WIN32)
  target_compile_definitions(node_cspice PRIVATE
    _CRT_SECURE_NO_WARNINGS _CRT_NONSTDC_NO_WARNINGS NOMINMAX=1 WIN32_LEAN_AND_MEAN)
  target_link_libraries(node_cspice PRIVATE "${TOOLKIT}/lib/cspice.lib" ${CMAKE_JS_LIB})
  return()
endif()

target_link_libraries(node_cspice PRIVATE "${TOOLKIT}/lib/cspice.a" m ${CMAKE_JS_LIB})
# CSPICE's symbols stay private, so that another copy in the process is not disturbed.
if(APPLE)
  target_link_options(node_cspice PRIVATE
    "LINKER:-exported_symbol,_napi_register_module_v1"
    "LINKER:-exported_symbol,_node_api_module_get_api_version_v1"
    "LINKER:-exported_symbol,_node_cspice_*")
  return()
endif()

# An instance is a copy of the addon. It must use its own symbols, and be free to unload.
file(WRITE "${CMAKE_BINARY_DIR}/exported.map"
  "{ global: napi_register_module_v1; node_api_module_*; node_cspice_*; local: *; };")
target_link_options(node_cspice PRIVATE "LINKER:--version-script,${CMAKE_BINARY_DIR}/exported.map")
target_link_libraries(node_cspice PRIVATE ${CMAKE_DL_LIBS})
# See native/files/streams.cpp. The variable lets Linux test what macOS uses.
if(NOT DEFINED ENV{NODE_CSPICE_STAND_INS})
  target_compile_definitions(node_cspice PRIVATE NODE_CSPICE_STREAMS)
  # Zig takes only this spelling.
  target_link_options(node_cspice PRIVATE
    "-Wl,-wrap,fopen,-wrap,freopen,-wrap,access,-wrap,remove")
endif()
