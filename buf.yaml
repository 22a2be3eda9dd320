# Google's protos come from the NuGet package that the build uses: .ci/run copies them to artifacts/google-protos.
version: v2
modules:
  - path: contracts
    lint:
      use: [STANDARD, COMMENTS]
      # aip.dev has a method return the resource itself.
      except: [RPC_REQUEST_RESPONSE_UNIQUE, RPC_RESPONSE_STANDARD_NAME]
    breaking:
      use: [FILE]
  - path: artifacts/google-protos
